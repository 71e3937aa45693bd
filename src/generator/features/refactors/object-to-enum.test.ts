import ts from "typescript";
import { expect, test } from "vitest";
import { applyEdits } from "../../base/syntax/apply-edits.ts";
import { generated } from "../../testing/oracle.ts";
import { objectToEnum } from "./object-to-enum.ts";

const fixFor = (source: string) =>
  objectToEnum(ts.createSourceFile("a.ts", source, ts.ScriptTarget.Latest, true).statements[0]);

test.each([
  'export const Color = Object.freeze({ Red: "red" });',
  'export const Color = { Red: "red" } as const',
  'const Color = { Red: "red" };',
])("%s becomes an enum", (source) => {
  const { Color } = generated(applyEdits(source, fixFor(source).edits)).exports;
  expect(Color.fromValue("red")).toBe(Color.Red);
});

test.each([
  "const settings = { port: 80 };",
  "const Sizes = { Small: measure() };",
  'const Color = { Red: "red" }; type Color = string;',
])("%s is left alone", (source) => {
  expect(fixFor(source)).toBeUndefined();
});
