import { describe, expect, test } from "vitest";
import { namesOf, subjectData } from "../../../decisions/data.ts";
import { matricesOf } from "../../../decisions/matrix.ts";
import type { Chain, List } from "./model.ts";
import { nearMissesOf, repeatsOf } from "../../../decisions/repeats.ts";
import { decisionsIn, errorsIn, subjectsIn } from "./testing/decide.ts";

const ENUM = "enum E { A, B, C, D }\ndeclare const s: E, t: E, ok: boolean;\n";
const UNION = `type U = "a" | "b" | "c" | "d";\ndeclare const u: U;\n`;

describe("subjects", () => {
  test("are enums, objects and unions, with members in declaration order", () => {
    const subjects = subjectsIn(`const early = ["z", "y"] as const;
      enum E { B = 2, A = 1 }
      const O = { Y: "y", X: "x" } as const;
      type O = (typeof O)[keyof typeof O];
      type U = "x" | "y" | "z" | null;
      const LIST = ["m", "z", "k"] as const;
      type L = (typeof LIST)[number];
      type Wider = "q" | L;
      type Fewer = Exclude<U, "x">;
      type Keys = keyof { a: 1; b: 2 };
      const SETTINGS = { port: 1, host: "h" } as const;`);
    expect(subjects.map((each) => `${each.kind} ${each.name} ${namesOf(each.members)}`)).toEqual([
      "enum E B,A",
      "object O Y,X",
      "union U x,y,z",
      "union L m,z,k",
      "union Wider q,m,z,k",
    ]);
    expect(subjects.flatMap(({ decisions }) => decisions)).toEqual([]);
  });
});

test.each([
  ["s === E.A", "comparison A"],
  ["E.B == s || s === E['A']", "chain A,B"],
  ["s !== E.C && ok && (s !== E.A && t !== E.B)", "chain A,C", "comparison B"],
  ["s === E.A || s !== E.B", "comparison A", "comparison B"],
  ["s === 1 || s === 2", "chain B,C"],
  ["declare const n: any; n?.k === E.A || n!.k === E.B", "chain A,B"],
  ["const { A, B } = E; s === A || s === B", "chain A,B"],
  ["[E.C, E.A].includes(s)", "list A,C"],
  ["const L = new Set([E.A, E.B])", "list A,B"],
  ["const row = [E.A, 'label', 3]; const bit = (s & E.B) === E.B"],
  ["switch (s) { case E.A: case E.C: break; }", "switch A,C"],
  ["if (s === E.A) {} else if (ok) {} else if (s === E.B) {}", "switch A,B"],
  ["s === E.A ? 1 : s === E.B || s === E.C ? 2 : 3", "switch A,B,C", "chain B,C"],
  ["() => { if (s === E.A) return 1; if (s === E.B) return 2; }", "switch A,B"],
  ["const T = { [E.A]: 1, [E.B]: 2 }", "table A,B"],
  ["new Map([[E.A, E.B], [E.C, E.D]])", "table A,C"],
])("of an enum: %s", (code, ...expected) => {
  expect(decisionsIn(ENUM + code)).toEqual(expected.map((each) => `E ${each}`));
});

test.each([
  [`u !== "a" && u !== "b" && u !== "c"`, "chain a,b,c"],
  [`(o: { u?: U }) => o.u !== "a" && (o.u === "b" || o.u === "c")`, "comparison a", "chain b,c"],
  [`if (u !== "a") { const v = u; v === "b" || v === "c"; }`, "comparison a", "chain b,c"],
  [`(v: Exclude<U, "a">) => v === "b" || v === "c"`, "chain b,c"],
  [
    `(o: { k: "a"; x: 1 } | { k: "b" } | { k: "c" | "d" }) => o.k === "a" || o.k === "b"`,
    "chain a,b",
  ],
  [`<T extends U>(v: T) => v === "b"`, "comparison b"],
  [`type Twin = "a" | "b" | "c" | "d"; ({ v }: { v?: U }) => v === "a"`, "comparison a"],
  [`(v: "a" | "b", w: string) => v === "a" || w === "b"`],
  [`["a", "b"].includes(u); ["a", "c"].includes("x")`, "list a,b"],
  [`const L: U[] = ["b", "a"]`, "list a,b"],
  [`const T: Partial<Record<U, 1>> = { a: 1 }; const other = { a: 1, b: 2 }`, "table a"],
  [`const T: Record<string, 1> = { a: 1, b: 1 }; T[u]`, "table a,b"],
])("of a union: %s", (code, ...expected) => {
  expect(decisionsIn(UNION + code)).toEqual(expected.map((each) => `U ${each}`));
});

test("an object's members are known by name and by value", () => {
  expect(
    decisionsIn(`const O = { X: "x", Y: "y", Z: "z" } as const;
      type Value = (typeof O)[keyof typeof O];
      (v: Value) => v === O.X || v === "z";`),
  ).toEqual(["O chain X,Z"]);
});

describe.each([
  ["enum E { A = 'a', B = 'b' /*more*/ }", ", C = 'c'", "E.A", "E.B"],
  ["type E = 'a' | 'b' /*more*/;", "| 'c'", "'a'", "'b'"],
])("a place is exhaustive if a new member does not compile: %s", (head, more, a, b) => {
  const cases = `case ${a}: return 1; case ${b}: return 2;`;
  const keys = `{ [${a}]: 1, [${b}]: 2 }`;
  test.each([
    `function f(s: E): number { switch (s) { ${cases} } }`,
    `async function f(s: E): Promise<number> { switch (s) { ${cases} } }`,
    `function f(s: E) { switch (s) { ${cases} } }`,
    `function f(s: E): number | undefined { switch (s) { ${cases} } }`,
    `function f(s: E): number { switch (s) { ${cases} default: throw s; } }`,
    `function f(s: E) { switch (s) { ${cases} default: return s satisfies never; } }`,
    `function f(s: E) { switch (s) { ${cases} default: fail(s as never); } }`,
    `function f(o: { s: E }) { switch (o.s) { ${cases} } fail(o.s); }`,
    `function f(s: E) { let n: number; switch (s) { case ${a}: n = 1; break; case ${b}: n = 2; } return n; }`,
    `function f(s: E) { if (s === ${a}) return 1; if (s === ${b}) return 2; fail(s); }`,
    `const f = (s: E) => s === ${a} ? 1 : s === ${b} ? 2 : fail(s);`,
    `const f = (s: E) => s === ${a} ? 1 : s === ${b} ? 2 : 3;`,
    `const T: Record<E, number> = ${keys};`,
    `const T: Readonly<{ [K in E]: number }> = ${keys};`,
    `const T = ${keys} as const satisfies Record<E, number>;`,
    `const T = ${keys} as Record<E, number>; (s: E) => T[s];`,
    `const T: Partial<Record<E, number>> = ${keys}; (s: E) => T[s];`,
    `const T = ${keys}; (s: E) => T[s];`,
  ])("%s", (code) => {
    const source = `${head}\ndeclare function fail(value: never): never;\n${code}`;
    expect(errorsIn(source)).toEqual([]);
    const { decisions } = subjectsIn(source)[0]!;
    const fails = errorsIn(source.replace("/*more*/", more)).length > 0;
    expect(decisions.map(({ isExhaustive }) => isExhaustive)).toEqual([fails]);
  });
});

test("chains and lists keep the nodes that a rewrite needs", () => {
  const [chain, list] = subjectsIn(`${ENUM}s !== E.B && ok && s !== E.A;
    const L = Object.freeze([E.A, E.B] as const);
    (L as readonly E[]).includes(s); L.indexOf(E.A);`)[0]!.decisions as [Chain, List];
  expect(chain.comparisons.map(({ node }) => node.getText())).toEqual(["s !== E.B", "s !== E.A"]);
  expect([chain.tested.getText(), chain.isNegated, chain.operands.length]).toEqual(["s", true, 3]);
  expect([list.constant?.name.getText(), list.calls.length]).toEqual(["L", 2]);
});

describe("repeats", () => {
  const copies = `${ENUM}s === E.A || s === E.B || s === E.C;\n[E.C, E.B, E.A].includes(t);\n`;

  test("come with the copies that are one member short", () => {
    const [subject] = subjectsIn(`${copies}s !== E.A && s !== E.B;\ns === E.A;`);
    expect(subjectData(subject!, () => "e.ts")).toMatchObject({
      repeats: [{ members: ["A", "B", "C"], count: 2 }],
      nearMisses: [{ file: "e.ts", line: 5, lacks: ["C"] }],
    });
  });

  test("that were gathered still show the copy that is short", () => {
    const [subject] = subjectsIn(`${ENUM}s === E.A || s === E.B; [E.A, E.D];
      function is(e: E): boolean {
        switch (e) { case E.A: case E.B: case E.C: return true; case E.D: return false; }
      }`);
    expect(matricesOf([subject!], () => ({ start: 0 }))[0]!.groups).toMatchObject([
      { role: "helper", members: ["A", "B", "C"], rows: [{ owner: "is", isExhaustive: true }] },
      { role: "set", members: ["A", "B"], rows: [{ line: 3, lacks: ["C"] }] },
      { role: "set", members: ["A", "D"], rows: [{ lacks: [] }] },
    ]);
  });

  test("know their complement, and do not count it", () => {
    const [subject] = subjectsIn(`${ENUM}[E.A, E.B]; [E.B, E.A]; s !== E.C && s !== E.D;`);
    const [repeat, ...others] = repeatsOf(subject!);
    expect([repeat!.places.length, repeat!.complement?.places.length, others]).toEqual([2, 1, []]);
  });

  test.each([
    ["// enumsmith-reviewed: C -- it has its own rule\n[E.A, E.B];", 0],
    ["// enumsmith-reviewed\nconst x =\n  [E.A, E.B];", 0],
    ["[E.A, E.B]; /* enumsmith-reviewed: D, E.C */", 0],
    ["// enumsmith-reviewed: D\n[E.A, E.B];", 1],
    ["ok; // enumsmith-reviewed\n[E.A, E.B];", 1],
  ])("a comment settles a near miss: %j", (code, count) => {
    expect(nearMissesOf(subjectsIn(copies + code)[0]!)).toHaveLength(count);
  });
});
