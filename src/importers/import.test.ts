import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { importSource } from "../node/import-source.ts";
import { detectLanguage } from "./detect.ts";
import { IMPORT_DIAGNOSTICS } from "./diagnostics.ts";
import { imported, samplePath } from "./testing/imported.ts";

const SAMPLES = (
  [
    ["csharp", "Values.cs"],
    ["csharp", "Smart.cs"],
    ["java", "Planets.java"],
    ["kotlin", "Levels.kt"],
  ] as const
).map(([language, name]) => ({
  language,
  name,
  text: readFileSync(samplePath(language, name), "utf8"),
}));

test.each(SAMPLES)("$name is recognised, and its definition is not", async ({ language, text }) => {
  expect(detectLanguage(text)).toBe(language);
  expect(detectLanguage((await importSource(text, language)).definition)).toBeUndefined();
});

test.each([
  ["public enum Color { Red, Green }", "csharp"],
  ["public enum Color { RED, GREEN }", "java"],
  ["[Flags]\nenum A { B = 1 }", "csharp"],
  ["enum A : byte { B }", "csharp"],
  ['enum A {\n  B("b");\n}', "java"],
  ["enum class A { B }", "kotlin"],
  ["enum class A : int { B };", undefined],
  ["enum A { B, C }", undefined],
  ["using System;", "csharp"],
  ["[ValueObject]\npublic partial class Sku { }", "csharp"],
  ["class Sku { public string Value { get; } }", "csharp"],
  ["sealed class Tone { public static readonly int Low = 0; }", "csharp"],
  ["static class X { static bool Big(this Size s) => true; }", "csharp"],
  ["[EnumOption] public class Draft : Stage { }", "csharp"],
  ["enum A { @default }\nclass P { static void Main() { } }", "csharp"],
  ["// @filename: A.cs\nenum A { B }", "csharp"],
  ["// @filename: A.cs\nusing X;\n// @filename: b.ts\n", undefined],
  ["class A {\n  static readonly b: B = f(this);\n  m(this: A) {}\n}", undefined],
  ["namespace N { enum A { B = 1 } }", undefined],
  ["// public enum A { B }\nconst a = `\npublic enum A { B }`;", undefined],
  ["enum A { B }\nconst t = {\n  [A.B]: 1,\n};", undefined],
  ["enum A { B }\nconst [X] = [1];\nconst t = { enum: 1 };", undefined],
  [
    "class A {\n  public static readonly B = new A();\n  public static readonly C = new A();\n}",
    undefined,
  ],
])("%j looks like %s", (text, language) => {
  expect(detectLanguage(text)).toBe(language);
});

test.each(SAMPLES)("$name reads the same with a mark and CRLF", async ({ language, text }) => {
  const read = async (each) => {
    const { definition, diagnostics } = await importSource(each, language);
    return [definition, diagnostics.map(({ line, code }) => [line, code])];
  };
  expect(await read(`\ufeff${text.replaceAll("\n", "\r\n")}`)).toEqual(await read(text));
});

test.each(SAMPLES)("no cut in $name makes the importer throw", async ({ language, text }) => {
  const cut = fc.tuple(
    fc.nat(text.length),
    fc.nat(40),
    fc.constantFrom("", "{", ")", '"', ",", "/*", "<"),
  );
  const property = fc.asyncProperty(cut, async ([start, length, insert]) => {
    const broken = text.slice(0, start) + insert + text.slice(start + length);
    const { definition, diagnostics } = await importSource(broken, language);
    expect(
      definition !== undefined || diagnostics.some(({ severity }) => severity === "error"),
    ).toBe(true);
  });
  await fc.assert(property, { seed: 7, numRuns: 60 });
});

test("any label comes back as it was, and stays text", async () => {
  const labels = [
    "*/ alert(1) /*",
    "* star",
    '"quoted"',
    "a  b",
    " pad ",
    "@flags",
    "`a",
    "a\u2028b",
    "\\n",
    "*\\/",
    "😀",
    "a, b",
  ];
  const escaped = (text) =>
    text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const members = labels.map(
    (label, index) => `/// \`\`\` @alias x\n[Description("${escaped(label)}")] M${index}`,
  );
  const { exports, codes } = await imported("csharp", `enum E {\n${members.join(",\n")} }`);
  expect([exports.E.values.map(({ description }) => description), codes]).toEqual([labels, []]);
});

test.each([
  ["csharp", "enum E {\n A B }", "import-syntax", 2],
  ["java", "enum E {\n A(1 B }", "import-syntax", undefined],
  ["kotlin", "enum class E {\n A,, B }", "import-syntax", 2],
  ["java", "class A {}", "import-no-enum", 1],
  ["csharp", `enum E { A = ${"(".repeat(20000)}1${")".repeat(20000)} }`, "import-too-deep", 1],
])("bad %s is refused: %#", async (language, text, code, line) => {
  const { definition, diagnostics } = await importSource(text, language);
  expect(definition).toBeUndefined();
  expect(diagnostics[0]).toMatchObject({ code, ...(line && { line }) });
});

test("names that TypeScript cannot use are changed, with a notice", async () => {
  const { enums, said } = await imported(
    "java",
    "enum Record { A(1); int n; Record(int n) { this.n = n; } }",
  );
  expect([enums, said]).toEqual([["RecordEnum"], ["1 import-renamed"]]);
});

test("the manual lists every diagnostic", () => {
  const page = readFileSync(new URL("../../docs/importing.md", import.meta.url), "utf8");
  expect(Object.keys(IMPORT_DIAGNOSTICS).filter((code) => !page.includes(`\`${code}\``))).toEqual(
    [],
  );
});
