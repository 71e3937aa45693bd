import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import {
  build,
  BUILD_TIMEOUT,
  hasDotnet,
} from "../../../generator/6-emit/csharp/testing/dotnet.ts";
import { copied, indented } from "../../../generator/base/model/code.ts";
import { PLAIN_LAYOUT, print } from "../../../generator/base/model/print.ts";
import { preprocess } from "../../../importers/csharp/directives.ts";
import { parserSource } from "../../../importers/parsers.ts";
import { WASM_FILES } from "../../../node/wasm-files.ts";
import { libraryChanges } from "./index.ts";

const require = createRequire(import.meta.url);
const parser = await parserSource(async (name) => readFileSync(require.resolve(WASM_FILES[name])))(
  "csharp",
);

function changed(texts: Record<string, string>, lean = false) {
  const all = Object.entries(texts).map(([name, text]) => ({
    name,
    text,
    root: parser.parse(preprocess(text).text).rootNode,
  }));
  return all.map((file) => {
    const { edits, diagnostics, enums } = libraryChanges(file, all, { lean });
    let text = file.text;
    for (const { start, end, code } of edits.toSorted((a, b) => b.start - a.start)) {
      const [indent] = /^ */.exec(file.text.slice(file.text.lastIndexOf("\n", start - 1) + 1));
      const printed = print([copied(""), indented(code, indent)], {
        ...PLAIN_LAYOUT,
        unit: "    ",
      });
      text = text.slice(0, start) + printed.text + text.slice(end);
    }
    const usings = [...new Set(edits.flatMap((edit) => edit.usings))].map(
      (name) => `using ${name};\n`,
    );
    text = usings.filter((line) => !text.includes(line)).join("") + text;
    return { name: file.name, text, enums, diagnostics };
  });
}

const read = (folder) => {
  const url = new URL(folder, import.meta.url);
  const names = readdirSync(url).filter((name) => name.endsWith(".cs"));
  return Object.fromEntries(names.map((name) => [name, readFileSync(new URL(name, url), "utf8")]));
};
const SAMPLES = { ...read("../../../importers/csharp/samples/libraries/"), ...read("./samples/") };

test.skipIf(!hasDotnet)(
  "each library's types compile without it, and answer their callers",
  async () => {
    const files = changed(SAMPLES);
    expect(
      files
        .flatMap(({ diagnostics }) => diagnostics)
        .filter(({ severity }) => severity !== "notice"),
    ).toEqual([]);
    const built = await build({
      files: {
        ...Object.fromEntries(files.map(({ name, text }) => [name, text])),
        "Directory.Build.props":
          "<Project><PropertyGroup><NoWarn>CS1591</NoWarn></PropertyGroup></Project>",
      },
    });
    try {
      expect(built.run().trim().split(/\r?\n/)).toEqual([
        "by-air 7 False 2 2",
        '"by-air" {"by-air":3} refused 7 True',
        "AB12 False A barcode has four signs or more. refused",
        '5 True "a"',
        '{"From":1,"Until":2,"Lane":"by-air"} refused refused',
        "2 Early 36 True 2",
        "Drive+Audit AQg True AAE refused",
        'True "AAU" True',
        "Fragile 3 3 5 Back 1 Int32",
        "1 Large True",
      ]);
    } finally {
      built.remove();
    }
  },
  BUILD_TIMEOUT,
);

test("a hand-written class stays, and a list of limits is no enum", () => {
  const { text, enums, diagnostics } = changed(SAMPLES).find(
    ({ name }) => name === "HandWritten.cs",
  );
  expect(enums.map(({ name }) => name)).toEqual(["Grade", "Fold", "Dock", "Crate"]);
  expect(diagnostics.map(({ code }) => code)).toEqual([
    "already-a-class",
    "already-a-class",
    "numbers-to-class",
    "library-written",
  ]);
  expect(text).toContain(/public abstract class Fold[^]*?\n\}/.exec(SAMPLES["HandWritten.cs"])[0]);
});

test.each([
  ["int F() => Step.Two;", true],
  ["bool F(int n) => n is Step.Two;", false],
  ["void F(int n = Step.One) { }", false],
])("constants become instances unless code needs them: %s", (use, becomes) => {
  const [{ text }] = changed({
    "a.cs": `static class Step { public const int One = 1, Two = 2; }\nclass C { ${use} }`,
  });
  expect(text.includes("sealed partial class Step { public static readonly Step One = new(")).toBe(
    becomes,
  );
});

test("lean output leaves out what nobody calls", () => {
  const texts = {
    "a.cs":
      "[SmartEnum<int>] partial class A { public static readonly A B = new(1); int N => B.Map(b: 1); }",
  };
  const [{ text }] = changed(texts, true);
  expect([text.includes("Map<"), text.includes("Switch")]).toEqual([true, false]);
});

test.each([
  ["[SmartEnum<string>(IsValidatable = true)] partial class A { }", "IsValidatable"],
  ["[ValueObject<int>] [ObjectFactory<string>] partial class A { }", "ObjectFactory"],
  ["[SmartEnum<int>] partial class A { void F() => this.SwitchPartially(); }", "SwitchPartially"],
  ['[EnumCollection("As")] abstract class A { }', "none of its options"],
  ["partial class A : IArrayFlags { string[] Items() => Load(); }", "no list of literals"],
])("%s stays as it is, with the reason", (code, reason) => {
  const text = `using Thinktecture;\n${code}`;
  const [result] = changed({ "a.cs": text });
  expect(result).toMatchObject({
    text,
    enums: [],
    diagnostics: [{ code: "library-needed", line: 2 }],
  });
  expect(result.diagnostics[0].message).toContain(reason);
});

test("a base class of the project's own is not taken for a library's", () => {
  const text = 'class A : SmartEnum<A> { public static readonly A B = new("B", 1); }';
  expect(changed({ "a.cs": text, "b.cs": "class SmartEnum<T> { }" })[0]).toMatchObject({
    text,
    diagnostics: [],
  });
});
