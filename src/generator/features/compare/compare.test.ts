import { describe, expect, test } from "vitest";
import { compared, pinned } from "./testing/compared.ts";

/** Each finding as its code and what it breaks. A `!` marks stored data that is silently misread. */
const brief = (old, now) =>
  compared(old, now).findings.map(({ code, breaks, misreads }) =>
    [code + (misreads ? "!" : ""), ...breaks].join(" "),
  );
const messages = (old, now) => compared(old, now).findings.map(({ message }) => message);
const coded = (a, b) =>
  `/** @json code */ enum E { A, B }\nconst code = { [E.A]: "${a}", [E.B]: "${b}" };`;

// prettier-ignore
test.each([
  ["nothing", "enum E { A, B }", "// Hello\nenum E { A = 0, B = 1 }", []],
  ["an enum as an object", 'enum E { A = "a" }', 'const E = { A: "a" } as const; type E = (typeof E)[keyof typeof E];', []],
  ["a member at the end", "enum E { A }", "enum E { A, B }", ["member-added"]],
  ["a member in the middle", "enum E { A, B }", "enum E { A, X, B }", ["member-renumbered! value json", "member-added"]],
  ["the same under @json name", "/** @json name */ enum E { A, B }", "/** @json name */ enum E { A, X, B }", ["member-renumbered! value", "member-added"]],
  ["a removal", "enum E { A, B }", "enum E { A }", ["member-removed value name json callers"]],
  ["a removal whose value is taken", "enum E { A, B }", "enum E { B }", ["member-removed! value name json callers", "member-renumbered value json"]],
  ["a rename", "enum E { A, B }", "enum E { A, X }", ["member-renamed name callers"]],
  ["a rename under @json name", "/** @json name */ enum E { A }", "/** @json name */ enum E { X }", ["member-renamed name json callers"]],
  ["a rename that keeps the name", "/** @json name */ enum E { A }", "/** @json name */ enum E { X, A = X }", ["member-renamed"]],
  ["a rename in case only", "/** @ignoreCase */ enum E { ab }", "/** @ignoreCase */ enum E { AB }", ["member-renamed callers"]],
  ["a rename known by its alias", "enum E { A = 1 }", "enum E {\n/** @alias A */ X = 2 }", ["member-renamed name callers", "member-renumbered value json"]],
  ["an old name dropped", "enum E { X, A = X }", "enum E { X }", ["name-changed name callers"]],
  ["an alias dropped", "enum E {\n/** @alias x */ A }", "enum E { A }", ["name-changed callers"]],
  ["a number turned into text", "enum E { A = 1 }", 'enum E { A = "1" }', ["member-renumbered value json"]],
  ["another order of comparing", "enum E { B = 2, A = 1 }", "/** @order value */ enum E { B = 2, A = 1 }", ["members-reordered"]],
  ["the same order, by value", "enum E { A = 1, B = 2 }", "/** @order value */ enum E { A = 1, B = 2 }", []],
  ["another order", "enum E { A = 1, B = 2 }", "enum E { B = 2, A = 1 }", ["members-reordered"]],
  ["another @json", "enum E { A }", "/** @json name */ enum E { A }", ["json-changed json"]],
  ["another @json that reads the same", 'enum E { A = "A" }', '/** @json name */ enum E { A = "A" }', ["json-changed"]],
  ["another @json that misreads", 'enum E { A = "B", B = "A" }', '/** @json name */ enum E { A = "B", B = "A" }', ["json-changed! json"]],
  ["no more JSON", "enum E { A }", "/** @json none */ enum E { A }", ["json-changed json callers"]],
  ["other codes", coded("a", "b"), coded("b", "c"), ["json-changed json", "json-changed! json"]],
  ["a closed enum", "/** @open */ enum E { A }", "enum E { A }", ["option-changed value json callers"]],
  ["a moved bit", "/** @flags */ enum E { R, W }", "/** @flags */ enum E { R, X, W }", ["bit-moved! value json", "member-added"]],
  ["a wider combination", "enum E { R = 1 << 0, W = 1 << 1, All = R | W }", "enum E { R = 1 << 0, W = 1 << 1, X = 1 << 2, All = R | W | X }", ["combination-changed", "member-added"]],
  ["a combination dropped", "enum E { R = 1 << 0, W = 1 << 1, All = R | W }", "enum E { R = 1 << 0, W = 1 << 1 }", ["member-removed callers"]],
  ["a 33rd bit", "/** @flags */ enum E { R }", "/** @flags */ enum E { R, W = 2 ** 32 }", ["width-changed value json callers", "member-added"]],
  ["flags with the same values", "enum E { R = 1, W = 2 }", "/** @flags */ enum E { R = 1, W = 2 }", ["kind-changed callers"]],
  ["flags no more", "/** @flags */ enum E { R = 1, W = 2 }", "enum E { R = 1, W = 2 }", ["kind-changed value name json callers"]],
  ["plain style", "enum E { A }", "/** @style plain */ enum E { A }", ["kind-changed callers"]],
  ["an enum for another", "enum E { A } enum F { B }", "enum E { A } enum G { C }", ["enum-removed value name json callers", "enum-added"]],
  ["a renamed enum", "enum E { A, B }", "enum F { B, A }", ["member-renumbered! value json", "member-renumbered! value json", "enum-renamed callers", "members-reordered"]],
  ["enums of one name", "namespace M { export enum E { A } } namespace N { export enum E { B } }", "namespace N { export enum E { B } } namespace M { export enum E { A } }", []],
  ["a field for a method", 'enum E { A }\nconst label = { [E.A]: "a" };', "enum E { A }\nfunction isA(e: E) { return e === E.A; }", ["api-removed callers", "api-added"]],
  ["another argument", "enum E { A }\nfunction f(e: E) { return e === E.A; }", "enum E { A }\nfunction f(e: E, b: boolean) { return b && e === E.A; }", ["api-changed callers"]],
  ["an omitted part", "enum E { A }", "/** @omit parse */ enum E { A }", ["api-removed callers"]],
])("%s", (_, old, now, expected) => {
  expect(brief(old, now)).toEqual(expected);
});

test("says what a stored value now means, and where", () => {
  const [removed, moved] = compared("enum E {\n  A,\n  B,\n}", "enum E { B }").findings;
  expect(removed).toMatchObject({ side: "old", line: 2, column: 3 });
  expect(removed.message).toBe("E.A was removed. A stored 0 now means B.");
  expect(moved).toMatchObject({ side: "new", line: 1, column: 10 });
  expect(moved.message).toBe("E.B was 1 and is now 0. A stored 1 can no longer be read.");
  const wide = "/** @flags */ enum E { R, W = 2 ** 40 }";
  expect(messages("/** @flags */ enum E { R }", wide)[0]).toContain("from a number to a string");
});

test("a version that cannot be read gives errors and no verdict", () => {
  const { errors, findings } = compared("", "enum E { A = }");
  expect([errors.old[0].code, errors.new[0].code, findings]).toEqual(["no-enum", "TS1109", []]);
});

describe("the fix", () => {
  const object = (body) => `/** @flags */ const E = { ${body} } as const;`;
  // prettier-ignore
  test.each([
    ["enum E { A, B }", "enum E { A, X /* new */, B }", "enum E { A = 0, X = 2 /* new */, B = 1 }"],
    ["enum E { A, B, C }", "enum E { A, C }", "enum E { A = 0, C = 2 }"],
    ["enum E { A = 0x1, B }", "enum E { A = 0x1, X, B, D = B }", "enum E { A = 0x1, X = 3, B = 2, D = B }"],
    ["enum E { A, B }", "enum E { A, B = A }", "enum E { A = 0, B = 1 }"],
    ["enum E { A, B = 2 }", "enum E { X, A, B = A + 1 }", "enum E { X = 3, A = 0, B = 2 }"],
    ['enum E { A = "a" }', 'enum E { A = "b", X = "a" }', 'enum E { A = "a", X = "X" }'],
    ["/** @flags */ enum E { None, R, W }", "/** @flags */ enum E { None, X, R, W, RW = R | W, XR = 3, All = ~0 }", "/** @flags */ enum E { None = 0, X = 1 << 2, R = 1 << 0, W = 1 << 1, RW = R | W, XR = (1 << 0) | (1 << 2), All = ~0 }"],
    ["/** @flags */ enum E { R = 2 ** 31 }", "enum E { R = 1 << 0 }", "/** @flags */\nenum E { R = 2 ** 31 }"],
    ["/** @flags */ enum E { R = 2 ** 31 }", "/** @flags */ enum E { R, X = 2 ** 31 }", "/** @flags */ enum E { R = 2 ** 31, X = 1 << 0 }"],
    ["/** @flags */ enum E {\n/** @bit 2000 */ R }", "/** @flags */ enum E {\n/** @bit 7 */ R }", "/** @flags */ enum E {\n/** @bit 2000 */ R }"],
    ["/** @flags */ enum E {\n/** @bit 2000 */ R }", "/** @flags */ enum E {\nR }", "/** @flags */ enum E {\n/** @bit 2000 */ R }"],
    [object("R: 1n << 70n"), object("X: 1n << 70n, R: 1n << 71n"), object("X: 1n << 71n, R: 1n << 70n")],
  ])("from %j, pins %j", (old, now, expected) => {
    expect(pinned(old, now)).toBe(expected);
  });

  test.each([
    ["enum E { A }", "enum E { A, B }"],
    ["enum E { A, B }", "enum E { A, X }"],
    ["enum E { A, B, C, D }", "/** @flags */ enum E { A, B, C, D }"],
  ])("is not offered from %j to %j", (old, now) => {
    expect(compared(old, now).pin).toBeUndefined();
  });
});
