import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { MAX_SOURCE_BYTES } from "../generator/base/model/limits.ts";
import { generate } from "./index.ts";
import { createDefinitionProgram } from "./program.ts";
import { evaluate } from "./testing/evaluate.ts";
import { scratchFolder } from "./testing/scratch-folder.ts";

test("generates a class, and one call leaves no trace in the next", () => {
  const first = generate("export enum E { A = 3, B }");
  expect(evaluate(first.code).E.fromValue(4).name).toBe("B");
  expect(evaluate(generate("export enum E { C }").code).E.names).toEqual(["C"]);
  expect(generate("export enum E { A = 3, B }")).toEqual(first);
});

test("takes a value from a relative import only when it knows where the file is", () => {
  const folder = scratchFolder({
    "base.ts": Buffer.from('\ufeffexport * from "./lib";', "utf16le"),
    "lib/index.ts": "export const BASE = 40;",
  });
  const source = 'import { BASE } from "./base.js";\nexport enum E { A = BASE + 1, B }';
  const { code } = generate(source, { fileName: join(folder, "e.ts") });
  expect(evaluate(code, { "./base.js": { BASE: 40 } }).E.B.value).toBe(42);
  expect(generate(source).code).toBeUndefined();
});

test.each([
  ["console.log(1); setTimeout(() => {}, 1);", false],
  ["enum Request { Event, name } const top = Request.Event;", false],
  ["const title: string = document.title;", true],
  ["let element: HTMLElement; console.log({ location });", true],
])("knows every name in %s, with the DOM library: %s", (source, withDom) => {
  const { program, file } = createDefinitionProgram(source, undefined);
  const names = program.getSourceFiles().map(({ fileName }) => fileName);
  expect(names.some((name) => name.endsWith("lib.dom.d.ts"))).toBe(withDom);
  const faults = [...program.getOptionsDiagnostics(), ...program.getSemanticDiagnostics(file)];
  expect(faults.map((fault) => ts.flattenDiagnosticMessageText(fault.messageText, ""))).toEqual([]);
});

test("measures the size limit in bytes", () => {
  const { diagnostics } = generate(`//${"é".repeat(MAX_SOURCE_BYTES / 2)}`);
  expect(diagnostics).toMatchObject([{ code: "source-too-large", severity: "error" }]);
});

test("reports nesting that overflows the stack, and works afterwards", () => {
  const deep = generate(`enum E { A = ${"[".repeat(50_000)}${"]".repeat(50_000)} }`);
  expect(deep).toMatchObject({ code: undefined, diagnostics: [{ code: "too-deep" }] });
  expect(evaluate(generate("export enum E { A }").code).E.names).toEqual(["A"]);
});

test("refuses bytes in place of text", () => {
  expect(() => generate(Buffer.from("enum E { A }"))).toThrow("as a string");
});
