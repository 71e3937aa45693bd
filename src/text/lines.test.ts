import { expect, test } from "vitest";
import { indentUnitOf } from "./lines.ts";

test.each([
  ["enum E {\n\tA\n}", "\t"],
  ["enum E\r\n{\r\n  A\r\n}", "  "],
  ["enum E {  \n \n  A\n}", "  "],
  ["  enum E {\n    A\n  }", "  "],
  ["/**\n * f({\n *\tx\n */\nenum E {\n  A\n}", "  "],
  ["f(\n        a);\nenum E {\n  A\n}", "  "],
  ["\ufeffenum E {\n  A\n}", "  "],
  ["enum E { A }", "    "],
])("%j is indented by %j", (text, unit) => {
  expect(indentUnitOf(text, 4)).toBe(unit);
});
