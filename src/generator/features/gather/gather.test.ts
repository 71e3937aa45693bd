/** Each project is compiled and run before and after, with members and with values that are none. */
import fc from "fast-check";
import { expect, test } from "vitest";
import type { GatherRequest } from "../../../decisions/gathered.ts";
import { createDefinitionProgram } from "../../../node/program.ts";
import { joinFiles, splitFiles } from "../../../text/joined-text.ts";
import { joinedFiles } from "../../1-load/joined-files.ts";
import { Reporter } from "../../base/diagnostics/reporter.ts";
import { runFiles } from "../../testing/oracle.ts";
import { gather } from "./gather.ts";

function open(source: string) {
  const { program, file } = createDefinitionProgram(source, undefined);
  return joinedFiles(program, file, new Reporter(file));
}

function errorsIn(source: string): number[] {
  const program = open(source).project.programWith(new Map());
  const own = program.getSourceFiles().filter(({ isDeclarationFile }) => !isDeclarationFile);
  return own.flatMap((file) => program.getSemanticDiagnostics(file)).map(({ code }) => code);
}

function gathered(files: Record<string, string>, request: GatherRequest = {}) {
  const source = joinFiles(Object.entries(files).map(([name, text]) => ({ name, text })));
  const { project, textWith } = open(source);
  const { sets, texts } = gather(project, request);
  const { text } = textWith(texts);
  expect([errorsIn(text), runFiles(text)], text).toEqual([errorsIn(source), runFiles(source)]);
  expect(gather(open(text).project, request).texts.size, "A second run").toBe(0);
  const after = Object.fromEntries(splitFiles(text).map((part) => [part.name, part.text]));
  return {
    sets,
    text,
    after,
    reasons: sets.flatMap(({ left }) => left.map(({ reason }) => reason)),
  };
}

const STATE = "export enum State { Active, Banned, Deleted, Held }\n";
const VALUES = 'const values = [0, 1, 2, 3, 9, "1", undefined, null] as State[];';
const COPY = "s === State.Banned || s === State.Deleted";
/** Some tests of `s`, beside one more copy of the set. */
const tests = (...expressions: string[]) => ({
  "state.ts": STATE,
  "main.ts": `import { State } from "./state";
${VALUES}
let calls = 0;
const next = (s: State) => (calls++, s);
for (const s of values) {
  const row: { s?: State; n: number } = { s, n: 0 };
${[COPY, ...expressions].map((each) => `  console.log(${each}, calls);`).join("\n")}
}
`,
});

test.each([
  ["s !== State.Deleted && s !== State.Banned", "log(!isBannedOrDeleted(s), calls)"],
  [
    "!(s !== State.Deleted && s !== State.Banned)",
    "log(isBannedOrDeleted(s), calls);\n  console.log(isBannedOrDeleted(s)",
  ],
  [`row.n > 0 && (${COPY})`, "row.n > 0 && isBannedOrDeleted(s),"],
  [
    "s === State.Banned || row.n > 0 || (s === State.Deleted)",
    "isBannedOrDeleted(s) || row.n > 0,",
  ],
  ["row?.s === State.Banned || row.s === State.Deleted", "isBannedOrDeleted(row?.s)"],
  ["[State.Deleted, State.Banned].includes(next(s))", "isBannedOrDeleted(next(s))"],
  ["[State.Deleted, State.Banned].indexOf(s) === -1", "!isBannedOrDeleted(s)"],
  [
    "new Set([State.Deleted, State.Banned]).has(s)",
    "log(isBannedOrDeleted(s), calls);\n  console.log(isBannedOrDeleted(s)",
  ],
])("%s calls the helper", (expression, call) => {
  const { after, reasons } = gathered(tests(expression));
  expect([after["main.ts"], reasons]).toEqual([expect.stringContaining(call), []]);
});

test.each([
  ["next(s) === State.Banned || next(s) === State.Deleted", "worked out anew"],
  ["s == State.Banned || s == State.Deleted", "`==`"],
  ["s !== State.Banned && next(s) > 0 && s !== State.Deleted", "may have effects"],
  ["s !== State.Banned && row.n && s !== State.Deleted", "may be the result"],
  ["s === State.Banned /* for good */ || s === State.Deleted", "comments"],
  ["[State.Deleted, State.Banned].indexOf(s)", "a position"],
  ["[State.Deleted, State.Banned].join()", "as data"],
])("%s is left, with its reason", (expression, reason) => {
  const { after, reasons } = gathered(tests(expression));
  expect([after["main.ts"].includes(expression), reasons]).toEqual([
    true,
    [expect.stringContaining(reason)],
  ]);
});

test("random runs of comparisons give the same values", () => {
  const operand = fc.constantFrom(
    ...["===", "!=="].flatMap((is) =>
      ["Banned", "Deleted"].flatMap((name) => [
        `s ${is} State.${name}`,
        `(row.s ${is} State.${name})`,
      ]),
    ),
    ...[
      `(${COPY})`,
      "(s !== State.Banned && s !== State.Deleted)",
      "row.n",
      "calls > 2",
      "next(s)",
    ],
  );
  const run = fc
    .tuple(
      fc.array(operand, { minLength: 2, maxLength: 5 }),
      fc.constantFrom(" && ", " || "),
      fc.constantFrom("", "!"),
    )
    .map(([operands, operator, not]) =>
      `${not}(${operands.join(operator)})`.replace(/\bs (?=[!=]==)/g, (each, at, all) =>
        all[at - 1] === "." ? each : "(s as number) ",
      ),
    );
  const property = fc.property(fc.array(run, { minLength: 8, maxLength: 8 }), (runs) => {
    expect(gathered(tests(...runs)).sets[0].places.length).toBeGreaterThan(0);
  });
  fc.assert(property, { numRuns: 8, seed: 1 });
});

test.each([
  ["an enum", STATE, "Held", "State.Banned", "State.Deleted"],
  ["a union", "export type State = 'a' | 'b' | 'c'\n", "'c'", "'a'", "'b'"],
  [
    "a list",
    'const ALL = ["a", "b", "c"] as const;\nexport type State = (typeof ALL)[number];\n',
    '"c"',
    '"a"',
    '"b"',
  ],
  [
    "an object",
    "export const State = { A: 1, B: 2, C: 3 } as const;\nexport type State = (typeof State)[keyof typeof State];\n",
    "C: 3",
    "State.A",
    "State.B",
  ],
])("a new member of %s does not compile", (kind, state, last, a, b) => {
  const main = `import { State } from "./state";
export const one = (s: State) => [s === ${a} || s === ${b}];
export function two(s: State | undefined, t: string | number) { console.log(s); return [s !== ${a} && s !== ${b}, t]; }
console.log(one(${a}), two(undefined, 1), two(${b}, 1));
`;
  const { text } = gathered({ "state.ts": state, "main.ts": main });
  const more = {
    "an enum": ", New",
    "a union": " | 'new'",
    "a list": ', "new"',
    "an object": ", New: 9",
  }[kind];
  expect(errorsIn(text.replace(last, last + more))).toEqual([1360]);
});

test("the parameter may be called type", () => {
  const files = Object.entries(tests(COPY)).map(([name, text]) => [
    name,
    text.replaceAll("State", "UserType"),
  ]);
  expect(gathered(Object.fromEntries(files)).sets[0].places).toHaveLength(2);
});

test("it is a type guard only where callers rely on narrowing", () => {
  const narrowing = tests(`${COPY} ? ((only: State.Banned | State.Deleted) => only)(s) : 0`);
  expect(gathered(narrowing).after["state.ts"]).toContain("state is State.Banned | State.Deleted");
  expect(gathered(tests(COPY)).after["state.ts"]).toContain("(state: State): boolean");
});

test("a helper that is there is reused, and made exhaustive", () => {
  const state = `${STATE}/** Who gets in. */\nexport const mayEnter = (who: State) => who !== State.Banned && who !== State.Deleted;\n`;
  const { after, sets } = gathered({ ...tests(), "state.ts": state });
  expect([sets[0].name, sets[0].isReused]).toEqual(["mayEnter", true]);
  expect(after["main.ts"]).toContain("log(!mayEnter(s), calls)");
  expect(after["state.ts"]).toMatch(
    /Who gets in. \*\/\nexport const mayEnter[^]*case State.Held:\n +return true;/,
  );

  const again = gathered({ ...tests(), "state.ts": after["state.ts"] });
  expect([again.sets[0].name, again.after["state.ts"]]).toEqual(["mayEnter", after["state.ts"]]);
});

test("the name comes from the copies, and a constant that is spent goes", () => {
  const files = tests("BLOCKED_STATES.includes(s)");
  files["main.ts"] = files["main.ts"].replace(
    "let calls",
    "const BLOCKED_STATES = [State.Banned, State.Deleted];\nlet calls",
  );
  const { after, sets } = gathered(files);
  expect([sets[0].name, after["main.ts"].includes("BLOCKED")]).toEqual(["isBlocked", false]);
  expect(gathered(tests(), { members: ["Deleted", "Banned"], as: "isGone" }).sets[0].name).toBe(
    "isGone",
  );
});

test("imports go through barrels, which hand the helper on", () => {
  const { after } = gathered({
    "model/state.ts": "export type State = 'a' | 'b' | 'c';\n",
    "model/index.ts": "export type { State } from './state.js';\n",
    "user.ts":
      "import type { State } from './model/index.js';\nexport const user = { s: 'a' as State };\nconsole.log(user.s === 'a' || user.s === 'b');\n",
    "main.ts":
      "import { user } from './user.js';\nconsole.log(user.s === 'b' || user.s === 'a');\n",
  });
  expect(after["model/index.ts"]).toContain("export { isAOrB } from './state.js';");
  expect(after["user.ts"]).toContain("import { isAOrB } from './model/index.js';");
  expect(after["main.ts"]).toContain("import { isAOrB } from './model/state.js';");
});

test.each([
  ['import { one } from "./user";\nconsole.log(one);', "would close a cycle"],
  ['console.log("started");', "would load state.ts"],
])("no import is added that changes what runs: %s", (code, reason) => {
  const { reasons } = gathered({
    "state.ts": `${code}\nexport type State = "a" | "b" | "c";\nexport const own = (s: State) => [s === "a" || s === "b"];\n`,
    "user.ts":
      'import type { State } from "./state";\nexport const one = (s: State) => [s === "a" || s === "b"];\n',
    "main.ts": 'import { one } from "./user";\nconsole.log(one("a"));\n',
  });
  expect(reasons).toEqual([expect.stringContaining(reason)]);
});

test.each([
  [{ names: new Set(["Stat"]) }, "no enum called Stat"],
  [{ members: ["Banned", "Delted"] }, "State has no member called Delted"],
  [{ as: "class" }, 'cannot be called "class"'],
  [{ as: "calls" }, "calls is taken"],
])("%j is refused", (request, words) => {
  expect(() => gathered(tests(COPY), request)).toThrow(words);
});
