import { expect, test } from "vitest";
import { column, imported } from "./testing/imported.ts";

const E = "enum E { A, B = 5, C }\n";

test.each([
  ["bool F(this E e) => e != E.A && e <= E.B;", [false, true, false]],
  ["bool F(this E e) => e is E.A or E.C;", [true, false, true]],
  ["bool F(this E e) => e is not E.A;", [false, true, true]],
  ["int F(this E e) => e is E.B ? 1 : 2;", [2, 1, 2]],
  [
    'string F(E e) => e switch { E.A => "a", > E.B when true => "c", _ => e.ToString() };',
    ["a", "B", "c"],
  ],
  ["double F(E e) => (int)e / 2;", [0, 2, 3]],
  [
    "int F(E e) { switch (e) { case E.A: case E.B: return 1; case E.C: break; default: throw null; } return 2; }",
    [1, 1, 2],
  ],
  ["int F(E e) { if (e == E.A) return 1; else if (e == E.B) { return 2; } return 3; }", [1, 2, 3]],
  [
    "bool F(this E e) => !e.G(); static bool G(this E e) => new[] { E.B }.Contains(e);",
    [true, false, true],
  ],
  [
    "int F(E e) => Fs[e]; static readonly Dictionary<E, int> Fs = new() { [E.A] = 1, [E.B] = 2, [E.C] = 3 };",
    [1, 2, 3],
  ],
])("static %s is a table", async (helper, values) => {
  const { exports, said } = await imported("csharp", `${E}static class X { static ${helper} }`);
  expect([column(exports.E, "f"), said]).toEqual([values, []]);
});

test("a helper may give a member, or take more parameters", async () => {
  const { exports, said } = await imported(
    "csharp",
    `${E}static class X {
      static E Next(this E e) => e == E.A ? E.B : E.C;
      static string Say(this E e, string who, int times = 2) => e == E.A ? $"{who} \\"x{times + 1}\`" : who;
    }`,
  );
  const { A, B } = exports.E;
  expect([A.next, A.say("me"), B.say("me"), said]).toEqual([B, 'me "x3`', "me", []]);
});

test("all that stays behind is named on its line", async () => {
  const { said, definition } = await imported(
    "csharp",
    `${E}static class X {
      static int Throws(this E e) => e switch { E.A => 1, _ => throw new Exception() };
      static int Parses(this E e, string n) => int.Parse(n);
      static decimal Adds(this E e, decimal n) => n + 0.1m;
      static int Loops(this E e) => Loops(e);
      static Dictionary<E, int> Some = new() { { E.A, 1 } };
      static readonly Dictionary<E, int> Changed = new() { { E.A, 1 }, { E.B, 1 }, { E.C, 1 } };
      static void Other() { Changed[E.A] = 2; }
    }
    record Order(E Kind);
    delegate void Handler();
    [Flags] enum Bits : long { A = 1, B = 1L << 40 }
    static class Y { static bool IsA(this Bits bits) => bits == Bits.A; }`,
  );
  expect(said).toEqual([
    "2 import-left",
    ...[3, 4, 5, 6, 7, 8].map((line) => `${line} import-code`),
    "11 import-left",
    "12 import-left",
    "14 import-code",
  ]);
  expect(definition).toContain("// static int Parses(this E e, string n) => int.Parse(n);");
});

test("files see each other through their own usings", async () => {
  const { exports, said, definition } = await imported(
    "csharp",
    `// @filename: Size.cs
    namespace Shop;
    public enum Size { Small = Codes.First, Large }
    // @filename: Codes.cs
    namespace Shop;
    static class Codes { public const int First = 7; }
    // @filename: Labels.cs
    using Shop;
    namespace Web;
    static class Labels { static bool IsBig(this Size size) => size == Size.Large; }
    // @filename: Stranger.cs
    namespace Other;
    static class Stranger { static bool IsOdd(this Size size) => true; }`,
  );
  expect([column(exports.Size, "value"), column(exports.Size, "isBig")]).toEqual([
    [7, 8],
    [false, true],
  ]);
  expect(said).toEqual(["6 import-left", "13 import-left"]);
  expect(definition).toContain("@namespace Shop");
});

test.each([
  [
    "java",
    `class Y { }
    enum E { A { int twice(int n) { return n * 2; } }, B; int twice(int n) { return n; } }
    class X { static String label(E e) { switch (e) { case A: return "a"; default: return e.name(); } }
      static final Map<E, Integer> RANKS = Map.of(E.A, 1, E.B, 2); }`,
  ],
  [
    "kotlin",
    `fun main() { }
    enum class E {
      A {
        override fun twice(n: Int) = n * 2
      },
      B;
      open fun twice(n: Int): Int = n
    }
    val E.label: String get() = when (this) {
      E.A -> "a"
      else -> name
    }
    val RANKS = mapOf(E.A to 1, E.B to 2)
    `,
  ],
] as const)("helpers, tables and overrides cross from %s too", async (language, text) => {
  const { exports, said } = await imported(language, text);
  expect([column(exports.E, "label"), column(exports.E, "rank")]).toEqual([
    ["a", "B"],
    [1, 2],
  ]);
  expect([exports.E.A.twice(4), exports.E.B.twice(4), said]).toEqual([8, 4, ["1 import-left"]]);
});
