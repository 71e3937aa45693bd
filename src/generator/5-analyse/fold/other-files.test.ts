import { expect, test } from "vitest";
import { generate } from "../../../node/index.ts";
import { joinFiles, splitFiles } from "../../../text/joined-text.ts";
import { agreeing, errorsIn, runFiles } from "../../testing/oracle.ts";

const FILES = {
  "state.ts": "export enum State { Active, Banned, Held }\nexport const GRACE = 3;\n",
  "labels.ts": `import { GRACE, State } from "./state";
const t = (text: string) => text.toUpperCase();
/** What people read. */
export const LABELS: Record<State, string> = { [State.Active]: "in", [State.Banned]: "out", [State.Held]: "wait" };
const COLORS = { [State.Active]: "green", [State.Banned]: "red", [State.Held]: "grey" };
export const HINTS = { [State.Held]: t("soon") };
export function daysLeft(state: State, used: number): number {
  switch (state) { case State.Held: return Math.max(0, GRACE - used); default: return 0; }
}
export const mayEnter = (state: State) => state !== State.Banned && state !== State.Held;
export const title = (state: State) => (state === State.Held ? t("held") : COLORS[state]);
`,
  "main.ts": `import { daysLeft, HINTS, LABELS, mayEnter, title } from "./labels";
import { State } from "./state";
for (const state of /*all*/[State.Active, State.Banned, State.Held])
  console.log(LABELS[state], daysLeft(state, 1), mayEnter(state), title(state), HINTS[State.Held]);
`,
};

test.each([
  ["a class", "", "state.daysLeft(1)"],
  [
    "a class beside the values",
    "JSON.parse('[0, 1, 2, 7]') as State[] ?? ",
    "StateInfo.of(state).daysLeft(1)",
  ],
])("what needs nothing of its own file moves into %s, and the rest is listed", (_, all, call) => {
  const source = joinFiles(
    Object.entries(FILES).map(([name, text]) => ({ name, text: text.replace("/*all*/", all) })),
  );
  const { code, enums, diagnostics } = generate(source);
  const [state, labels, main] = splitFiles(code).map(({ text }) => text);
  expect(runFiles(code), code).toEqual(runFiles(source));
  expect([enums[0].fields, enums[0].methods.map(({ name }) => name)]).toEqual([
    ["label", "color"],
    ["daysLeft", "mayEnter"],
  ]);
  expect([state, main]).toEqual([
    expect.stringContaining("Math.max(0, GRACE - used)"),
    expect.stringContaining(call),
  ]);
  expect(labels).not.toMatch(/GRACE|"green"|"out"/);
  expect(
    diagnostics.filter(({ code }) => code === "not-folded").map(({ message }) => message),
  ).toEqual([
    expect.stringMatching(/^HINTS .*needs `t`/),
    expect.stringMatching(/^title .*needs `t`/),
  ]);
});

test.each([
  "return s !== S.B && s !== S.C;",
  "return !(s === S.B || s === S.C);",
  "if (s === S.B) return false; // for good\n return s !== S.C;",
  "switch (s) { case S.B: // for good\n case S.C: return false; default: return true; }",
  "return ![S.B, S.C].includes(s);",
  "return !OUT.has(s);",
])("%s becomes an answer that each member must give", (body) => {
  const list = body.includes("OUT") ? "const OUT = new Set([S.B, S.C]);" : "";
  const { code } =
    agreeing(`enum S { A, B, C }\n${list}\nfunction mayEnter(s: S): boolean { ${body} }
    console.log([S.A, S.B, S.C].map(mayEnter));`);
  expect(code.match(/mayEnter: (true|false)/g)).toEqual(
    ["true", "false", "false"].map((each) => `mayEnter: ${each}`),
  );
  expect([code.includes("// for good"), code.includes("OUT")]).toEqual([
    body.includes("//"),
    false,
  ]);
  expect(errorsIn(code.replace("{ mayEnter: true }", "{}")).join()).toContain(
    "'mayEnter' is missing",
  );
});
