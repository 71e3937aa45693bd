/** The attributes that a class takes over the work of. */
import type { Node } from "web-tree-sitter";
import type { Replacement } from "../../../generator/6-emit/csharp/replacement.ts";
import { expressionOf } from "../../../importers/csharp/expressions.ts";
import { childOf, partsOf } from "../../../importers/syntax/nodes.ts";
import { attributesOf } from "../enums.ts";
import { attributeName } from "../program/syntax.ts";

/** They ask a source generator for what the class has itself, and apply only to enums. */
export const GENERATOR_ATTRIBUTES: RegExp =
  /^(EnumClass|EnumMemberInfo|EnumSourceGen|EnumExtensions)$/;

export function stringConverterOf(attribute: Node): Replacement["stringConverter"] {
  if (attributeName(attribute) !== "JsonConverter") return undefined;
  const converter = /\(\s*typeof\((?:[\w.]+\.)?(\w+)(<[\w.]+>)?\)\s*\)$/.exec(attribute.text)?.[1];
  return converter === "JsonStringEnumConverter"
    ? "System.Text.Json"
    : converter === "StringEnumConverter"
      ? "Newtonsoft"
      : undefined;
}

/** The text that an attribute of a node is given, by a name or as its first argument. */
export function attributeText(
  node: Node,
  attribute: string,
  argument?: string,
): string | undefined {
  const found = attributesOf(node).find((each) => attributeName(each) === attribute);
  const given = partsOf(childOf(found, "attribute_argument_list"))
    .map((each) =>
      partsOf(each).flatMap((part) =>
        part.type === "assignment_expression" ? partsOf(part) : part,
      ),
    )
    .find((parts) =>
      argument ? parts.length > 1 && parts[0]!.text === argument : parts.length === 1,
    );
  const value = given && expressionOf(given.at(-1)!);
  return value?.kind === "constant" && value.value.kind === "string"
    ? value.value.value
    : undefined;
}
