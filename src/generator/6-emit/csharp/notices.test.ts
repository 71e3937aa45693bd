/** What the C# target says and maps. These need no .NET. */
import { expect, test } from "vitest";
import { generate } from "../../../node/index.ts";
import { SHOP } from "./testing/samples.ts";

const csharp = (source) => generate(source, { target: "csharp" });
const E = "export enum E { A, B }\n";

test.each([
  ["const f = { [E.A]: new Date(0) };", "no constant for A"],
  ["const f = { [E.A]: [1], [E.B]: 1 };", "no C# type in common"],
])("%s is left out, with a notice", (rest, reason) => {
  const { code, diagnostics } = csharp(E + rest);
  expect(diagnostics).toMatchObject([
    { code: "not-in-csharp", line: (E + rest).split("\n").length },
  ]);
  expect(diagnostics[0].message).toMatch(new RegExp(`^E\\.f is not .*${reason}`));
  expect(code).not.toMatch(/ F\b/);
});

test.each([
  [
    "enum P { R = 1 << 0, W = 1 << 1 }\nconst f = (p: P) => Math.random();",
    "P.f is only a comment",
  ],
  [`${E}export namespace E { export const n = 1; }`, "E.n is only a comment"],
  [`enum E { ${Array.from({ length: 257 }, (_, index) => `M${index}`)} }`, "E.Switch is not"],
  ["/** @include openapi\n@json none */ enum E { A }", "The part openapi of E is not"],
  ['/** @include dapper\n@open */ enum E { A, B = "b" }', "The part dapper of E is not"],
  ['/** @include efcore */ enum E { A, B = "b" }', "E.ValueConverter is not"],
  ["enum E { E }", "E is called E_"],
  ['enum E { "in-review" }', "in-review is called InReview"],
  ['enum E { "<", ">=" }', ">= is called GreaterThanEqual"],
  ["enum Map { A }", "Map is called MapEnum"],
  ["namespace A { export enum E { X } }\nnamespace B { export enum E { X } }", "E is called E_"],
])("nothing is dropped or renamed silently (%#)", (source, message) => {
  expect(
    csharp(source)
      .diagnostics.map((each) => each.message)
      .join("\n"),
  ).toContain(message);
});

test.each(["Shop;class X{}", "Shop..Orders", "1st", ""])("@namespace %s is refused", (name) => {
  expect(csharp(`/** @namespace ${name} */\n${E}`)).toMatchObject({
    code: undefined,
    diagnostics: [{ code: "bad-tag", line: 1, column: 5 }],
  });
});

test("the tags for C# change nothing in TypeScript", () => {
  for (const style of ["class", "plain"]) {
    const tagged = generate(`/** @style ${style} @namespace Shop @include efcore */\n${E}`);
    expect([tagged.code, tagged.diagnostics]).toEqual([
      generate(`/** @style ${style} */\n${E}`).code,
      [],
    ]);
  }
});

test("comments carry over as text", () => {
  const { code } = csharp("enum E {\n// One\n/** `a<b` & \u2028class X {} */\nA }");
  expect(code).toContain(
    "    // One\n    /// <summary><c>a&lt;b</c> &amp;  class X {}</summary>\n",
  );
});

test("members and cells are mapped to their source", () => {
  const { code, mappings } = csharp(SHOP);
  const pairs = mappings.map(({ source, output }) => [
    SHOP.slice(source.start, source.end),
    code.slice(output.start, output.end),
  ]);
  expect(pairs).toContainEqual(["Big = Large", "public static readonly Size Big = Large;"]);
  expect(pairs).toContainEqual(["weight: GRAMS * 4", "weight: 1000"]);
  expect(pairs).toContainEqual(["[Status.Paid]: [Status.Shipped]", "nameof(Paid) => [Shipped]"]);
});
