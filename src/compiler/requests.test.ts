import { describe, expect, test, vi } from "vitest";
import { applyEdits } from "../generator/base/syntax/apply-edits.ts";
import { OMITTABLE_PARTS } from "../generator/base/tags/catalogue.ts";
import { loadDomLibrary } from "./libraries.ts";
import { inProcessCompiler } from "./testing/in-process-worker.ts";

const compiler = inProcessCompiler();
let folders = 0;

/** Puts files in a new folder. The last is the one asked about, at its `¦`. */
function open(files: Record<string, string>) {
  const folder = `/case-${++folders}/`;
  const places = Object.entries(files).map(([name, marked]) => {
    const text = marked.replace("¦", "");
    compiler.setFile(folder + name, text);
    return { folder, path: folder + name, offset: marked.indexOf("¦"), text };
  });
  return places.at(-1)!;
}

const problems = (text: string) => compiler.request("diagnostics", open({ "definition.ts": text }));

async function suggestions(text: string) {
  return (await compiler.request("completions", open({ "definition.ts": text })))!.map(
    ({ name }) => name,
  );
}

describe("diagnostics", () => {
  test("give the place of an error in text with CRLF line ends", async () => {
    expect(await problems('let a = 1;\r\nconst b: number = "";')).toMatchObject([
      { code: "TS2322", severity: "error", start: 17, end: 18, line: 2, column: 7 },
    ]);
  });

  test("accept an empty file, ES2022 and the common globals", async () => {
    expect(await problems("")).toEqual([]);
    const text = `console.log([1].at(0), btoa("a"), structuredClone(new URL("a:b").href));
      clearTimeout(setTimeout(() => new TextEncoder().encode("a")));`;
    expect(await problems(text)).toEqual([]);
  });

  test("follow an imported file as it comes, changes and goes", async () => {
    const file = open({ "try.ts": 'import { a } from "./generated"; a.toFixed();' });
    const codes = async () =>
      (await compiler.request("diagnostics", file))!.map(({ code }) => code);
    expect(await codes()).toEqual(["not-available"]);
    compiler.setFile(`${file.folder}generated.ts`, "export const a = 1;");
    expect(await codes()).toEqual([]);
    compiler.setFile(`${file.folder}generated.ts`, "export const a = true;");
    expect(await codes()).toEqual(["TS2339"]);
    compiler.deleteFile(`${file.folder}generated.ts`);
    expect(await codes()).toEqual(["not-available"]);
  });

  test("load the DOM once, and only for code that names it", async () => {
    const load = vi.fn(loadDomLibrary);
    const own = inProcessCompiler(load);
    const codes = async (text: string) => {
      own.setFile("/a/b.ts", text);
      return (await own.request("diagnostics", { path: "/a/b.ts" }))!.map(({ code }) => code);
    };
    expect(await codes("enum KeyEvent { Request } KeyEvent.Request; qqq;")).toEqual(["TS2304"]);
    expect(load).not.toHaveBeenCalled();
    expect(await codes("const a: HTMLElement = document.body; console.log(a);")).toEqual([]);
    expect(await codes("innerWidth;")).toEqual(["TS2304"]);
    expect(await codes('/// <reference lib="dom" />\ninnerWidth;')).toEqual([]);
    expect(load).toHaveBeenCalledOnce();
  });
});

describe("completions", () => {
  test("list members", async () => {
    expect(await suggestions("enum E { A, B } E.¦")).toEqual(["A", "B"]);
  });

  test.each([
    ["/** @¦ */ enum E { A }", "@omit", "@display"],
    ["namespace N {\n/**\n * Text.\n * @ig¦\n */\nexport enum E { A } }", "@ignoreCase", "@alias"],
    ["/** @¦ */ const E = { A: 1 } as const;", "@omit", "@display"],
    ["enum E { /** @¦ */ A }", "@display", "@omit"],
    ["const E = {\n/** @¦ */ A: 1 } as const;", "@display", "@omit"],
  ])("offer the tags that fit %j", async (text, offered, withheld) => {
    const names = await suggestions(text);
    expect(names).toContain(offered);
    expect(names).not.toContain(withheld);
  });

  test("offer no tags in other comments", async () => {
    expect(await suggestions("// @¦\nenum E { A }")).not.toContain("@omit");
  });

  test("offer the flag tags, and `off` only after a space", async () => {
    const found = await compiler.request("completions", open({ "a.ts": "/** @¦ */ enum E { A }" }));
    expect(found).toContainEqual(
      expect.objectContaining({ insertText: "@flags", continues: false }),
    );
    expect(found).toContainEqual(expect.objectContaining({ insertText: "@open" }));
    expect(await suggestions("/** @flags ¦ */ enum E { A }")).toEqual(["off"]);
    expect(await suggestions("enum E { /** @¦ */ A }")).toContain("@bit");
  });

  test("offer the choices that are left", async () => {
    expect(await suggestions("/** @omit parse, ¦ */ enum E { A }")).toEqual(
      OMITTABLE_PARTS.filter((part) => part !== "parse"),
    );
  });

  test("import from the generated module and not from the definition", async () => {
    const file = open({
      "definition.ts": "export enum Size { S }",
      "generated.ts": "/** How big. */ export class Size {}",
      "try.ts": "Siz¦",
    });
    const found = (await compiler.request("completions", file))!.filter(
      ({ name }) => name === "Size",
    );
    expect(found).toHaveLength(1);
    const details = await compiler.request("completionDetails", { ...file, ...found[0]! });
    expect(details!.documentation).toBe("How big.");
    expect(applyEdits(file.text, details!.edits)).toContain('import { Size } from "./generated";');

    const definition = open({ "generated.ts": "export class Size {}", "definition.ts": "Siz¦" });
    const names = (await compiler.request("completions", definition))!.map(({ name }) => name);
    expect(names).not.toContain("Size");
  });
});

test("hover explains names and tags", async () => {
  const member = open({ "a.ts": "enum E {\n/** First. */ A = 4 } E.¦A" });
  expect(await compiler.request("hover", member)).toMatchObject({
    signature: "(enum member) E.A = 4",
    documentation: "First.",
  });
  const tag = await compiler.request("hover", open({ "a.ts": "/** @om¦it is */ enum E { A }" }));
  expect(tag).toMatchObject({ start: 4, end: 9, signature: "@omit" });
});

test("signature help marks the current parameter", async () => {
  const file = open({ "a.ts": "function f(a: 1, ...b: 2[]) {} f(1, 2, ¦)" });
  const { signatures, activeParameter } = (await compiler.request("signatureHelp", file))!;
  const { start, end } = signatures[0]!.parameters[activeParameter]!;
  expect(signatures[0]!.label.slice(start, end)).toBe("...b: 2[]");
});

test.each([
  ["enum E { Alpha } E.¦Alpah;", "enum E { Alpha } E.Alpha;"],
  ['type ¦T = "a" | "b";', 'enum T {\n  A = "a",\n  B = "b",\n}'],
])("the first quick fix mends %j", async (text, mended) => {
  const file = open({ "definition.ts": text });
  const span = { start: file.offset, end: file.offset };
  const fixes = await compiler.request("quickFixes", { ...file, ...span, isDefinition: true });
  expect(applyEdits(file.text, fixes![0]!.edits)).toBe(mended);
});

test("a tag that is set reaches the generator", async () => {
  const file = open({ "definition.ts": "enum ¦E { A }" });
  const edits = await compiler.request("setTag", { ...file, tag: "omit", value: "match" });
  compiler.setFile(file.path, applyEdits(file.text, edits!));
  const result = await compiler.request("generate", file);
  expect(result!.enums).toMatchObject([{ name: "E", tags: { omit: "match" } }]);
});

describe("transpile", () => {
  test("gives modules that run, with one copy of each", async () => {
    const file = open({
      "unused.ts": "throw 1;",
      "generated.ts": "export const member: object = {};",
      "try.ts": `import { member } from "./generated"; import * as again from "./generated.js";
        export const same = member === again.member;`,
    });
    const { modules, entry } = (await compiler.request("transpile", file))!;
    const loaded = new Map<string, { exports: object }>();
    const load = (name: string): object => {
      if (!loaded.has(name)) {
        const module = { exports: {} };
        loaded.set(name, module);
        new Function("module", "exports", "require", modules[name]!)(module, module.exports, load);
      }
      return loaded.get(name)!.exports;
    };
    expect(load(entry)).toEqual({ same: true });
    expect(modules).not.toHaveProperty(["./unused"]);
  });

  test("refuses a syntax error and names its place", async () => {
    await expect(compiler.request("transpile", open({ "try.ts": "\nlet a = ;" }))).rejects.toThrow(
      "try.ts:2:9: Expression expected.",
    );
  });
});
