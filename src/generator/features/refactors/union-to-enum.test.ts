import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits } from "../../base/syntax/apply-edits.ts";
import { compile, run } from "./testing/compile.ts";
import { unionToEnum } from "./union-to-enum.ts";

function fixAtMark(marked: string) {
  const text = marked.replace("¦", "");
  const { program, file, errors } = compile(text);
  expect(errors).toEqual([]);
  return { text, fix: unionToEnum(program, file, marked.indexOf("¦")) };
}

/** Applies the fix, and checks that the file compiles and exports the same `result`. */
function refactor(marked: string): string {
  const { text, fix } = fixAtMark(marked);
  const after = applyEdits(text, fix!.edits);
  expect(compile(after).errors, after).toEqual([]);
  expect(fix!.title).toBe("Turn into an enum");
  expect(run(after).result).toEqual(run(text).result);
  return after;
}

test("keeps comments beside their members", () => {
  const after = refactor(`/** Where an order is. */
export type ¦Status =
  /**
   * Not paid.
   */
  | "in-progress"
  | 'ON_HOLD' // by support
  // The end.
  | "done"; // for good
`);
  expect(after).toBe(`/** Where an order is. */
export enum Status {
  /**
   * Not paid.
   */
  InProgress = "in-progress",
  OnHold = 'ON_HOLD', // by support
  // The end.
  Done = "done", // for good
}
`);
});

test("turns the union's literals into members and leaves other strings", () => {
  const after = refactor(`type S = ¦"on" | "off";
const label: Record<S, string> = { on: "on", "off": "off" };
const other: "on" | "maybe" = "on";
function flip(s: S = "on", list?: readonly S[]): S | undefined {
  if (list?.includes("off") || "off" === s) return "on";
  switch (s) { case "on": return \`off\`; }
}
export const result = [flip(), flip("off"), label.on, other];`);
  expect(after).toContain('{ on: "on", "off": "off" }');
  expect(after).toContain('const other: "on" | "maybe" = "on";');
  expect(after).toContain("list?.includes(S.Off) || S.Off === s) return S.On;");
  expect(after).toContain("case S.On: return S.Off;");
});

test.each([
  'const first = "a"; export const result: T = first;',
  'const all = ["a", "b"] as const; export const result: T[] = []; for (const t of all) result.push(t);',
  'export const result: Map<T, number> = new Map([["a", 1]]);',
  'function id<U extends T>(u: U): U { return u; } export const result = id("a");',
  'const get = (t: Exclude<T, "a">) => t; export const result = [get("b"), "a" as T];',
])("still compiles with %s", (code) => {
  expect(refactor(`type ¦T = "a" | "b";\n${code}`)).toMatch(/T\.[AB]/);
});

test("qualifies a member outside its namespace", () => {
  const after = refactor(
    'namespace N { export type ¦T = "a" | "b"; }\nexport const result: N.T = "b";',
  );
  expect(after).toContain("= N.T.B;");
});

test("moves the enum above its first use", () => {
  expect(refactor('export const result: T = "a";\n\n/** Doc. */\ntype ¦T = "a" | "b";\n')).toBe(
    '/** Doc. */\nenum T {\n  A = "a",\n  B = "b",\n}\n\nexport const result: T = T.A;\n',
  );
});

test("names a union written in place after its property", () => {
  const after = refactor(`/** A shirt. */
export interface Shirt { size: "s" ¦| "m" }
export const result: Shirt = { size: "m" };`);
  expect(after).toBe(`export enum Size {
  S = "s",
  M = "m",
}

/** A shirt. */
export interface Shirt { size: Size }
export const result: Shirt = { size: Size.M };`);
});

test.each([
  'const ROLES = ["a", "b"] as const;\ntype ¦Role = (typeof ROLES)[number];',
  'const ¦ROLES = Object.freeze(["a", "b"] as const);\ntype Role = typeof ROLES[number];',
  'type ¦Role = (typeof ROLES)[number];\nconst ROLES = ["a", "b"] as const satisfies string[];',
])("keeps the list that a union is made from: %s", (head) => {
  const after = refactor(`${head}
const rank: Record<Role, number> = { a: 1, b: 2 };
const isRole = (text: string): text is Role => ROLES.includes(text as Role);
const first: (typeof ROLES)[0] = "a";
export const result = [ROLES, ROLES.map((role) => role === "b" && rank[role]), isRole("a"), first];`);
  expect(after).toMatch(/^enum Role \{\n {2}A = "a",\n {2}B = "b",\n\}\n/);
  expect(after).toContain("[Role.A, Role.B] as const");
});

test("says so when errors would be left", () => {
  const { fix } = fixAtMark('type ¦T = "a" | "b"; declare const raw: "a"; const t: T = raw;');
  expect(fix!.title).toBe("Turn into an enum (leaves 1 error)");
});

test.each([
  'type ¦T = "a" | 1;',
  'type ¦T = "a" | "b"; const T = 1;',
  'type T = "a" | "b"; let ¦x;',
  'const ALL = ["a", "b"]; type ¦T = (typeof ALL)[number];',
  'const ALL = ["a", 1] as const; type ¦T = (typeof ALL)[number];',
])("is not offered for %s", (text) => expect(fixAtMark(text).fix).toBeUndefined());

test("any strings become members with the same values", () => {
  const awkward = fc.constantFrom(
    "",
    "a",
    "A",
    "a2",
    "1",
    "1.5",
    "*",
    "NaN",
    "infinity",
    "__proto__",
    "ß",
    "日本",
  );
  const texts = fc.array(fc.oneof(awkward, fc.string({ unit: "grapheme" })), { minLength: 2 });
  fc.assert(
    fc.property(texts, (values) => {
      const after = refactor(
        `export type ¦T = ${values.map((v) => JSON.stringify(v)).join(" | ")};`,
      );
      expect(Object.values(run(after).T as object)).toEqual([...new Set(values)]);
    }),
    { seed: 1, numRuns: 30 },
  );
});
