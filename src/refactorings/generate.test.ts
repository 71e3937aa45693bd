import { expect, test } from "vitest";
import { parserFor } from "../node/import-source.ts";
import { joinFiles, splitFiles } from "../text/joined-text.ts";
import { refactorTexts } from "./generate.ts";

const FILES = [
  { name: "Size.cs", text: "namespace Shop;\n\ninternal enum Size { Small, Large }\n" },
  {
    name: "Sizes.cs",
    text: "namespace Shop;\n\nstatic class Sizes\n{\n    public static int Cost(this Size size) => size switch { Size.Small => 3, _ => 9 };\n}\n",
  },
];
const CONSTANT = {
  name: "Use.cs",
  text: "namespace Shop;\nclass Use { const Size S = Size.Small; }",
};

async function refactored(files, options = {}) {
  const text = joinFiles(files);
  const parser = await parserFor("csharp");
  const results = refactorTexts(
    [{ name: "A.cs", text }],
    { language: "csharp", ...options },
    parser,
  );
  return results && { ...results[0], text };
}

test("diagnostics and mappings are in the offsets of the whole text", async () => {
  const { text, code, diagnostics, mappings } = await refactored([...FILES, CONSTANT]);
  const [{ start, line }] = diagnostics;
  expect(text.slice(0, start).split("\n")).toHaveLength(line);
  expect(text.split("\n")[line - 1]).toContain("const Size S");

  const reversed = await refactored(FILES.toReversed());
  const cut = (whole, { start, end }) => whole.slice(start, end);
  const pairs = reversed.mappings.map(({ source, output }) => [
    cut(reversed.text, source),
    cut(reversed.code, output),
  ]);
  expect(pairs).toContainEqual(["Large", expect.stringContaining("Large")]);
  expect(mappings.every(({ output }) => output.end <= code.length)).toBe(true);
});

test("every file has an output, but in place files come and go", async () => {
  const names = async (files, isInPlace) =>
    splitFiles((await refactored(files, { isInPlace })).code).map(({ name }) => name);
  expect(await names(FILES, false)).toEqual(["Size.cs", "Sizes.cs"]);
  expect(await names(FILES, true)).toEqual(["Size.cs"]);
  expect(await names([...FILES, CONSTANT], true)).toContain("SizeInfo.cs");
});

test("code without an enum is left to the importer, and broken code gives nothing", async () => {
  expect(await refactored([{ name: "A.cs", text: "class A { }" }])).toBeUndefined();
  const { code, diagnostics } = await refactored([
    ...FILES,
    { name: "B.cs", text: "enum B { X Y" },
  ]);
  expect([code, diagnostics[0].severity]).toEqual([undefined, "error"]);
});
