import { describe, expect, test } from "vitest";
import { refactored, sample } from "./testing/programs.ts";

const SIZE_KT = "package a\n\nenum class Size { S, L }\n";
const SIZE_JAVA = "package a;\n\npublic enum Size { S, L }\n";
const WHEN = "when (this) {\n    Size.S -> 1\n    Size.L -> 2\n}\n";
const SWITCH = "{ return switch (size) { case S -> 1; case L -> 2; }; }";

const kotlin = (code, more = {}) =>
  refactored("kotlin", { "Size.kt": SIZE_KT, "Use.kt": `package a\n\n${code}`, ...more });
const java = (code, more = {}) =>
  refactored("java", { "Size.java": SIZE_JAVA, "Use.java": `package a;\n\n${code}`, ...more });

test.each([
  ["kotlin", "shop.kt"],
  ["java", "shop.java"],
])("the %s sample reads as it should, and a second run changes nothing", async (language, name) => {
  const { after, notices } = await refactored(language, sample(name));
  const texts = Object.entries(after).map(([file, text]) => `// @filename: ${file}\n${text}`);
  await expect([...texts, ...notices.map((each) => `// ${each}\n`)].join("")).toMatchFileSnapshot(
    `samples/after/${name}`,
  );
  expect((await refactored(language, after)).files).toEqual([]);
});

test("an instance method keeps its signature, and forwards", async () => {
  const { after } = await kotlin(
    "class Gate { fun admits(s: Size): Boolean = s != Size.S && s != Size.L }\n",
  );
  expect(after["Use.kt"]).toContain("class Gate { fun admits(s: Size): Boolean = s.admits }");
  expect(after["Size.kt"]).toContain("S(admits = false),\n    L(admits = false)\n}");
});

test.each([
  ["an enum with nothing to fold", SIZE_KT],
  ["a class that stands for an enum", "sealed class Size {\n    object S : Size()\n}\n"],
])("%s is unchanged, with a notice", async (_, text) => {
  const { files, diagnostics } = await refactored("kotlin", { "A.kt": text }, { isInPlace: false });
  expect([files, diagnostics.map(({ code }) => code)]).toEqual([[], ["nothing-to-fold"]]);
});

test.each([
  ["kotlin", "A.kt", "\nenum class Size { S, L("],
  ["java", "A.java", "\nenum Size { S L }"],
])("a broken enum in %s is an error at its line", async (language, name, text) => {
  const { files, diagnostics } = await refactored(language, { [name]: text }, { isInPlace: false });
  expect([files, diagnostics]).toMatchObject([[], [{ code: "unreadable-source", line: 2 }]]);
});

test("@Composable stays on a method, and stands on each override", async () => {
  const { after } = await kotlin(`@Composable\nfun Size.gap(): Int = ${WHEN}`);
  expect(after["Size.kt"].match(/@Composable\n\s+(?:override|abstract) fun gap/g)).toHaveLength(3);
});

test("code that no member reaches goes with a notice: a guard for null, and what follows the switch", async () => {
  const { diagnostics } = await java(`class Use { static int cost(Size size) {
    if (size == null) return 0;
    switch (size) { case S: return 1; case L: return 2; }
    throw new AssertionError();
  } }`);
  expect(diagnostics.map(({ code, line }) => `${code} ${line}`).sort()).toEqual([
    "branch-dropped 4",
    "branch-dropped 6",
  ]);
});

test("line ends and a byte-order mark stay", async () => {
  const text = `\ufeff${SIZE_KT}\n/** Doc. */\nfun Size.cost() = ${WHEN}`.replaceAll("\n", "\r\n");
  const { after } = await refactored("kotlin", { "Size.kt": text });
  expect(after["Size.kt"]).toMatch(/^\ufeffpackage[^]*val cost: Int[^]*S\(1\)/);
  expect(after["Size.kt"]).not.toMatch(/[^\r]\n/);
});

describe("a helper forwards", () => {
  test.each([
    [
      "Caller.java names it",
      () => kotlin(`fun Size.cost(): Int = ${WHEN}`, { "Caller.java": "UseKt.cost(size)" }),
    ],
    [
      "Caller.kt names it",
      () =>
        java(`class Use { static int cost(Size size) ${SWITCH} }`, {
          "Caller.kt": "Use.cost(size)",
        }),
    ],
    [
      "it is marked @Converter",
      () => java(`class Use { @Converter static int cost(Size size) ${SWITCH} }`),
    ],
    [
      "published library",
      () =>
        java(`public class Use { public static int cost(Size size) ${SWITCH} }`, {
          "build.gradle": "id 'maven-publish'",
        }),
    ],
    [
      "links to it",
      () => java(`/** {@link #cost} */ class Use { static int cost(Size size) ${SWITCH} }`),
    ],
    [
      "type is not written",
      () => kotlin(`fun Size.cost(): Int = ${WHEN}val x = library().cost()\n`),
    ],
  ])("where %s", async (reason, run) => {
    const { after, notices, enums } = await run();
    expect([enums[0].moved, notices]).toEqual([["cost"], [expect.stringContaining(reason)]]);
    expect(after["Use.kt"] ?? after["Use.java"]).toMatch(/= cost\n|return size\.cost\(\);/);
  });
});

describe("a helper stays whole", () => {
  test.each([
    [
      "uses `base` of its class",
      () =>
        kotlin(
          "class A(val base: Int) {\n    fun cost(s: Size): Int = when (s) {\n        else -> base\n    }\n}\n",
        ),
    ],
    [
      "would hide another",
      () =>
        kotlin(`fun Size.cost(): Int = ${WHEN}`, {
          "B.kt": "package b\n\nfun a.Size.cost() = listOf(cost)\n\nval cost = 3\n",
        }),
    ],
    [
      "`L` means something else",
      () => kotlin("const val L = 1\n\nfun Size.cost(): Int = L + ordinal\n"),
    ],
    [
      "is no lookup",
      () => kotlin("val COSTS = mapOf(Size.S to 1, Size.L to 2)\nval all = COSTS.values\n"),
    ],
    ["not all constants", () => kotlin("val COSTS = mapOf(Size.S to now(), Size.L to 2)\n")],
    [
      "marked `synchronized`",
      () => java(`class Use { static synchronized int cost(Size size) ${SWITCH} }`),
    ],
    [
      "may inherit `base`",
      () =>
        java(
          "class Use extends Library { int cost(Size size) { return switch (size) { default -> base(); }; } }",
        ),
    ],
  ])("where it %s", async (reason, run) => {
    const { files, notices } = await run();
    expect([files, notices]).toEqual([
      [],
      expect.arrayContaining([expect.stringContaining(reason)]),
    ]);
  });
});

test.each([
  ["build.gradle.kts", "", false],
  ["build.gradle.kts", 'implementation(project(":base:my-text"))', true],
  ["build.gradle.kts", "api(projects.base.myText)", true],
  ["build.gradle.kts", 'testImplementation(project(":base:my-text"))', false],
  ["pom.xml", "<artifactId>core</artifactId>", false],
  ["pom.xml", "<dependency><artifactId>text</artifactId></dependency>", true],
])(
  "a module whose %s says %j may take a helper that uses another: %s",
  async (build, says, moves) => {
    const { enums } = await refactored("kotlin", {
      [`core/${build}`]: says,
      [`base/my-text/${build}`]: build === "pom.xml" ? "<artifactId>text</artifactId>" : "",
      [`app/${build}`]: "",
      "core/src/main/kotlin/Size.kt": SIZE_KT,
      "base/my-text/src/main/kotlin/Text.kt": "package a\n\nfun pad(text: String) = text\n",
      "app/src/main/kotlin/Use.kt": "package a\n\nfun Size.padded(): String = pad(name)\n",
    });
    expect(enums[0]).toMatchObject(moves ? { moved: ["padded"] } : { left: ["padded"] });
  },
);
