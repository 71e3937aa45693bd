import { childOf, fieldOf, partsOf } from "../../importers/syntax/nodes.ts";
import { nameOf, type Syntax } from "../jvm/program/syntax.ts";
import { importsOf, routinesIn, typesIn, variablesIn } from "./declarations.ts";
import { switchOf, typeNameOf, useAt, useOf, wordsIn } from "./expressions.ts";
import { parseKotlin } from "./parse.ts";

export const KOTLIN: Syntax = {
  language: "kotlin",
  parse: parseKotlin,
  packageOf: (root) =>
    partsOf(childOf(childOf(root, "package_header"), "qualified_identifier"))
      .map(nameOf)
      .join("."),
  importsOf,
  typesIn,
  variablesIn,
  routinesIn,
  wordsIn,
  typeNameOf,
  useAt,
  useOf,
  switchOf,
  statedTypeOf: (node) =>
    node.type === "as_expression" && childOf(node, "as") ? fieldOf(node, "right") : undefined,
};
