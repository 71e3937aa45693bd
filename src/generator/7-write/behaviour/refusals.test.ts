/** What does not cross. `src/behaviour/four-languages.test.ts` runs what does. */
import { expect, test } from "vitest";
import { generate } from "../../../node/index.ts";

const E = "export enum E { A, B }\ntype int = number;\ntype long = bigint;\n";

test.each([
  ["function f(e: E) { return Math.random(); }", "`Math.random()` has no exact counterpart"],
  ["function f(e: E, at: RegExp) { return 1; }", "the type `RegExp` has no counterpart"],
  ["function f(e: E, n: bigint) { return n > 0n; }", "the type `bigint` has no counterpart"],
  ["function f(e: E, n: long): long { return n * 2n; }", "can outgrow 64 bits"],
  ["function f(e: E, n: int): int { return n / 2; }", "`n / 2` has no exact"],
  ["function f(e: E, n: number) { return n ** 2; }", "`n ** 2` has no exact"],
  ["function f(e: E, a: string) { return a < 'b'; }", "has no exact"],
  ["function f(e: E, a?: string | null) { return a === null; }", "`a === null` has no exact"],
  ["function f(e: E, a?: string) { return `${a}`; }", "`a` has no exact"],
  ["function f(e: E, n: number) { while (n > 0) {} return 1; }", "`while (n > 0) {}` has no"],
  ["function f(e: E, n: number) { n = 1; return n; }", "the parameter n is assigned to"],
  ["function f(e: E, n: number): number { throw new SyntaxError(); }", "new SyntaxError()"],
  ["function f(e: E, a: Date, b: Date) { return a === b; }", "`a === b` has no exact"],
  ["const start = new Date();\nconst f = (e: E, at: Date) => at < start;", "`start` has no"],
  ["async function f(e: E) { return 1; }", "it is asynchronous"],
  ["function f(e: E.A, n: number) { return n; }", "only some of the members"],
  ["let n = 1;\nfunction f(e: E) { return n; }", "`n` has no exact"],
  [
    "const some = [E.A];\nsome.push(E.B);\nconst f = (e: E) => some.includes(e);",
    "`some.includes(e)` has no",
  ],
  ["const g = () => Math.random();\nconst f = (e: E) => g();", "it calls g, where `Math.random()`"],
  ["export namespace E { export const f = 1; }", "it is no function"],
])("%s is named in a warning, and kept as a comment", (rest, reason) => {
  for (const target of ["csharp", "kotlin"] as const) {
    const { code, diagnostics } = generate(E + rest, { target, lean: true });
    const warning = diagnostics.find(({ message }) => message.startsWith("E.f "));
    expect(warning).toMatchObject({
      severity: "warning",
      message: expect.stringContaining(reason),
    });
    expect(warning!.line).toBeGreaterThan(3);
    const own = /(async )?function f.*|(export )?const f = .*?;/.exec(rest)![0];
    expect(code).toContain(`// ${own}\n`);
    expect(code!.replace(/\/\/.*/g, "")).not.toMatch(/\b[fFgG]\(/);
  }
});

test.each([
  ["A = 1, B = 2", "(e: E): E => ~e", "a set of flags as a number"],
  ["A = 1, B = 2", "(e: E) => e + 1", "a set of flags as a number"],
  ["A = 1, B = 2", "(e: E) => e >= E.B", "has no exact"],
  ["A = 1, B = 2", "(e: E) => E[e]", "E can be any set of flags"],
  ["A = 1, B = 2, All = ~0", "(e: E) => (e | E.All) === e", "the bits of All that no flag has"],
  ["A = 1, B = 1 << 31", "(e: E) => (e & E.B) > 0", "bit 31"],
  ["A = 1, B = 0x80000000", "(e: E) => (e & E.B) === E.B", "bit 31"],
  ["A = 1, B = 2 ** 40", "(e: E) => (e & E.B) !== 0", "JavaScript keeps 32 of its bits"],
])("with the flags %s, %s does not cross", (members, helper, reason) => {
  const source = `/** @flags */ export enum E { ${members} }\nexport const f = ${helper};`;
  const { code, diagnostics } = generate(source, { target: "java" });
  expect(diagnostics.map(({ message }) => message).join()).toContain(reason);
  expect(code!.replace(/\/\/.*/g, "")).not.toMatch(/\bf\(/);
});

test("a new member has to answer where every member does", () => {
  const source = `${E}export function f(e: E, n: number) {
    switch (e) { case E.A: return n; case E.B: return -n; }
  }`;
  expect(generate(source, { target: "kotlin" }).code).toContain(
    "abstract fun f(n: Double): Double",
  );
  expect(generate(source, { target: "java" }).code).toContain(
    "public abstract double f(double n);",
  );
  expect(generate(source, { target: "csharp" }).code).toContain("Func<double, double> f)");
});

test("C# says where its letter case is not JavaScript's", () => {
  const source = `${E}export const f = (e: E, text: string) => text.toUpperCase();`;
  expect(generate(source, { target: "csharp" }).diagnostics).toMatchObject([
    { code: "csharp-letter-case", line: 4 },
  ]);
});
