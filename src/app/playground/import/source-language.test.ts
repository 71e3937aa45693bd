import { expect, test } from "vitest";
import { sourceLanguage, withEdit, withNewText } from "./source-language.ts";

const START = { definition: "export enum A { B }", target: "typescript" };
const edit = (state, text) => ({ ...state, ...withEdit(state, text) });
const seen = (state) => [sourceLanguage(state), state.target];

test("pasted C# turns the output, and stays C# while its only mark is retyped", () => {
  let state = edit(START, "public enum Size { Small, Medium, Large }");
  for (const head of ["publi", "", "internal"]) {
    state = edit(state, `${head} enum Size { Small, Medium, Large }`);
    expect(seen(state)).toEqual(["csharp", "csharp"]);
  }
  expect(seen(edit(state, "enum Tone { Low = 1 }"))).toEqual([undefined, "typescript"]);
  expect(seen(edit(state, `export ${state.definition}`))).toEqual([undefined, "typescript"]);
});

test("a tab that was chosen stays while the language does", () => {
  const state = { ...edit(START, "public enum Size { Small }"), target: "openapi" };
  expect(edit(state, "public enum Size { Small, }").target).toBe("openapi");
});

test("a slip in TypeScript that looks like C# goes when it is mended", () => {
  const plain = { ...START, definition: "enum Size { Small, Large }" };
  let state = edit(plain, "enum Size: { Small, Large }");
  state = edit(state, "enum Size:: { Small, Large }");
  expect(seen(edit(state, plain.definition))).toEqual([undefined, "typescript"]);
});

test("a file's name outlasts edits, and so does the look of a link", () => {
  const opened = { ...START, ...withNewText(START, "enum Size { Small }", "csharp") };
  expect(seen(edit(opened, "enum Size { Small, }"))).toEqual(["csharp", "csharp"]);
  const linked = { ...START, definition: "public enum Size { Small }" };
  expect(seen(edit(linked, "publi enum Size { Small }"))).toEqual(["csharp", "typescript"]);
});
