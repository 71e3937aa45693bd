import ts from "typescript";
import { expect, test } from "vitest";
import { compile } from "../../features/refactors/testing/compile.ts";
import { applyEdits } from "../syntax/apply-edits.ts";
import { setTagEdits } from "./set-tag.ts";

/** Sets `@omit` on `Size`, and checks that the compiler reads the tag from the result. */
function setOmit(text: string, value: string | undefined): string {
  const edits = setTagEdits(compile(text).file, text.indexOf("Size"), { tag: "omit", value });
  const result = applyEdits(text, edits!);
  const { file, errors } = compile(result);
  const count = (node: ts.Node): number =>
    node.getChildren().reduce((sum, child) => sum + count(child), 0) +
    (node.kind === ts.SyntaxKind.JSDocTag && node.getText().startsWith("@omit") ? 1 : 0);
  expect(errors).toEqual([]);
  expect(count(file)).toBe(value === undefined ? 0 : 1);
  return result;
}

test.each([
  ["export enum Size { S }", "/** @omit is */\nexport enum Size { S }"],
  [
    "// Note\nconst Size = { S: 1 } as const;",
    "// Note\n/** @omit is */\nconst Size = { S: 1 } as const;",
  ],
  [
    "namespace N {\r\n\tenum Size { S }\r\n}",
    "namespace N {\r\n\t/** @omit is */\r\n\tenum Size { S }\r\n}",
  ],
  ["let a; enum Size { S }", "let a; \n/** @omit is */\nenum Size { S }"],
  ["/** Big. */\nenum Size { S }", "/**\n * Big.\n * @omit is\n */\nenum Size { S }"],
  ["/**\n * Big.\n */\nenum Size { S }", "/**\n * Big.\n * @omit is\n */\nenum Size { S }"],
  [
    "/** See `@omit`. */\nenum Size { S }",
    "/**\n * See `@omit`.\n * @omit is\n */\nenum Size { S }",
  ],
  ["/** @omit a b @ignoreCase */\nenum Size { S }", "/** @omit is @ignoreCase */\nenum Size { S }"],
  [
    "/**\n * @omit a\n *   match\n * @omit c\n */\nenum Size { S }",
    "/**\n * @omit is\n */\nenum Size { S }",
  ],
  [
    "enum Size { S }\n/** @omit a */\nenum Size { M = 1 }",
    "enum Size { S }\n/** @omit is */\nenum Size { M = 1 }",
  ],
])("sets the tag in %j", (before, after) => {
  expect(setOmit(before, "is")).toBe(after);
});

test.each([
  ["/** @omit is */\n", ""],
  ["/**\n * @omit is\n */\n", ""],
  ["/** Big. @omit is */\n", "/** Big. */\n"],
  ["/** @omit is @ignoreCase */\n", "/** @ignoreCase */\n"],
  ["/**\n * Big.\n *\n * @omit is\n */\n", "/**\n * Big.\n */\n"],
  ["/**\n * @omit is\n * @ignoreCase\n */\n", "/**\n * @ignoreCase\n */\n"],
  ["/**\n * Big.\n * @omit is\n *\n * More.\n */\n", "/**\n * Big.\n *\n * More.\n */\n"],
  ["/**\n * @omit is\n * Prose.\n */\n", "/**\n * Prose.\n */\n"],
  ["/** Ask a@omit.example */\n", "/** Ask a@omit.example */\n"],
])("removes the tag from %j", (before, after) => {
  expect(setOmit(`${before}enum Size { S }`, undefined)).toBe(`${after}enum Size { S }`);
});

test("a value cannot end the comment", () => {
  expect(setOmit("enum Size { S }", "a */\nb")).toBe("/** @omit a *\\/ b */\nenum Size { S }");
});

test("an offset that names no enum gives no edits", () => {
  expect(
    setTagEdits(compile("enum Size { S }").file, 12, { tag: "omit", value: "" }),
  ).toBeUndefined();
});
