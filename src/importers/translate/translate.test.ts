import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { importSource } from "../../node/import-source.ts";
import { hasJava, hasKotlin } from "../../testing/jvm.ts";
import { askJava, askKotlin } from "../testing/compilers.ts";
import {
  expectAgreement,
  expectSameCalls,
  imported,
  importedSample,
  samplePath,
} from "../testing/imported.ts";

test.skipIf(!hasJava)("Java's methods do what javac makes of them", async () => {
  const { exports, definition, said } = await importedSample("java", "Rules.java");
  const compiled = askJava([samplePath("java", "Rules.java")]);
  expect(expectSameCalls(compiled, definition, exports)).toBeGreaterThan(2000);
  expect(said.filter((each) => each.endsWith("import-code"))).toEqual([]);
  expect(definition).toContain("// One letter.");
  expect(definition).toContain("// Whole numbers wrap, and divide towards zero.");
  expect(definition.match(/function maskOf\w*\(.*\)/g)).toEqual([
    "function maskOf(rights: Iterable<Right>)",
  ]);
});

test("an instant becomes a date", async () => {
  const { exports } = await imported(
    "kotlin",
    `enum class Ban {
      FOREVER,
      TIMED { override fun isOver(end: Instant?) = end?.isBefore(Instant.now()) ?: false };
      open fun isOver(end: Instant?): Boolean = false
    }`,
  );
  const ends = [new Date(0), new Date(4e12), null];
  const answers = exports.Ban.values.map((ban) => ends.map((end) => ban.isOver(end)));
  expect(answers).toEqual([
    [false, false, false],
    [true, false, false],
  ]);
});

test.skipIf(!hasKotlin)(
  "Kotlin's fields and methods are what kotlinc makes of them",
  { timeout: 300_000 },
  async () => {
    const [rules, levels] = ["Rules.kt", "Levels.kt"].map((name) =>
      readFileSync(samplePath("kotlin", name), "utf8"),
    );
    const compiled = askKotlin({
      "Rules.kt": rules!,
      "Levels.kt": levels!.replace(/^\s*(import kotlinx|@Serial).*/gm, ""),
    });
    const plans = compiled.filter(({ name }) => name === "Plan");
    const { exports, definition, said } = await imported("kotlin", rules!);
    expect([expectSameCalls(plans, definition, exports) > 1000, said]).toEqual([
      true,
      ["23 import-assumed"],
    ]);
    const others = compiled.filter((each) => !plans.includes(each));
    expect(expectAgreement(others, (await imported("kotlin", levels!)).exports)).toBeGreaterThan(
      20,
    );
  },
);

test("C#'s helpers and lookups cross", async () => {
  const { exports, said } = await importedSample("csharp", "Rules.cs");
  const { Size, Coin } = exports;
  expect(said).toEqual(["13 import-assumed"]);
  expect([Size.Medium.boxes(11), Size.Small.label(null), Size.Large.label("ab")]).toEqual([
    3,
    "Small -1  False",
    "Large 2 ab True",
  ]);
  expect([Size.Small.weigh(2n ** 32n), Size.Medium.weigh(2n ** 32n + 6n)]).toEqual([0n, 2n]);
  expect([Size.Small.atLeast(2), Size.nearest(99), Coin.find("d"), Coin.find("D")]).toEqual([
    Size.Medium,
    Size.Large,
    Coin.Dime,
    null,
  ]);
  expect(() => Coin.worth(2)).toThrow("No coin of 2");
  expect(() => Size.Large.weigh(1n)).toThrow("Too big");
});

const ENUMS = {
  java: (code) => `enum E { A(1), B(2); final int n; E(int n) { this.n = n; }\n${code} }`,
  kotlin: (code) => `enum class E(val n: Int) { A(1), B(2);\n${code}\n}`,
  csharp: (code) => `enum E { A, B }\nstatic class X { static ${code} }`,
};

test.each([
  ["java", 'boolean f(String s) { return s == "a"; }', 's == "a"'],
  ["java", "boolean f(Integer a, Integer b) { return a == b; }", "a == b"],
  ["java", "float f(float x) { return x * n; }", "x * n"],
  ["java", "int f(char c) { return c + n; }", "c + n"],
  ["java", "int f(int x) { while (x > n) x--; return x; }", "while (x > n) x--;"],
  ["java", "int f(int x) { byte b = 1; b += x; return b; }", "byte b = 1;"],
  [
    "java",
    "int f(int x) { int s = 0; for (E e : values()) s += e.n; return s; }",
    "for (E e : values()) s += e.n;",
  ],
  ["java", "int f(int x) { return x < 1 ? n : f(x - 1); }", "f(x - 1)"],
  ["java", "int f(int x) { Checks.positive(x); return x; }", "Checks.positive(x)"],
  ["java", "int f(int x) { throw new IOError(); }", "new IOError()"],
  [
    "java",
    "static final List<E> L = new ArrayList<>(); static int f(int x) { return L.size(); } static { L.add(A); }",
    "L.size()",
  ],
  ["kotlin", "fun f(until: LocalDate?) = until == null", "until: LocalDate?"],
  ["kotlin", "fun f(x: UInt) = x + 1u", "x + 1u"],
  ["kotlin", "fun f(x: Double) = round(x)", "round(x)"],
  ["csharp", 'string F(this E e, double x) => $"{x}";', '$"{x}"'],
  ["csharp", "int F(this E e, int x) => checked(x + 1);", "checked(x + 1)"],
  ["csharp", "int? F(this E e, int? x) => x + 1;", "x + 1"],
] as const)("%s: %s stays behind, and the warning says why", async (language, code, cause) => {
  const { diagnostics, definition } = await importSource(ENUMS[language](code), language);
  expect(diagnostics.map(({ message }) => message).join()).toContain(
    `since \`${cause}\` does not cross`,
  );
  expect(definition).not.toContain("function");
});

test("what calls a method that stays behind stays too", async () => {
  const code =
    "int f(int x) { return g(x); }\nint g(int x) { return Other.h(x); }\nint h(int x) { return x; }";
  const { said, exports } = await imported("java", ENUMS.java(code));
  expect([said, exports.E.A.h(3), "f" in exports.E.A]).toEqual([
    ["2 import-code", "3 import-code"],
    3,
    false,
  ]);
});

test("a project's check for null is taken at its name, with a notice", async () => {
  const code = 'int f(String s) { Checks.notNull(s, "s"); return s.length(); }';
  const { said, exports } = await imported("java", ENUMS.java(code));
  expect([said, exports.E.A.f("ab")]).toEqual([["2 import-assumed"], 2]);
});
