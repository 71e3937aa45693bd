import type { Node } from "web-tree-sitter";
import type { Annotation, Notes } from "../model.ts";
import { type Commented, notesOf, withoutEntities } from "../syntax/comments.ts";
import { childOf, childrenOf, fieldOf, spanOf } from "../syntax/nodes.ts";
import { argumentsOf } from "./expressions.ts";
import { pathOf } from "./types.ts";

export function csharpNotes(commented: Commented): Notes {
  return notesOf(commented, attributesOf(commented.node), xmlToMarkdown);
}

function attributesOf(node: Node): Annotation[] {
  return childrenOf(node, "attribute_list")
    .flatMap((list) => childrenOf(list, "attribute"))
    .map((attribute) => ({
      name: pathOf(fieldOf(attribute, "name")?.text ?? "")
        .at(-1)!
        .replace(/(?<=.)Attribute$/, ""),
      arguments: argumentsOf(childOf(attribute, "attribute_argument_list")),
      span: spanOf(attribute),
    }));
}

function xmlToMarkdown(xml: string): string {
  const text = xml
    .replace(/^[ \t]+/gm, "")
    .replace(/<(?:see|seealso|a)\s+href=["']([^"']*)["']\s*>([^<]+)<\/\w+>/g, "[$2]($1)")
    .replace(/<(?:see|seealso)\s+href=["']([^"']*)["']\s*(?:\/>|><\/\w+>)/g, "$1")
    .replace(
      /<(?:see|seealso|inheritdoc|\w*paramref)\s+\w+=["'](?:\w:)?([^"']*)["']\s*(?:\/>|><\/\w+>)/g,
      "`$1`",
    )
    .replace(/<\/?c>/g, "`")
    .replace(/\s*<\/?code\b[^<>]*>\s*/g, "\n```\n")
    .replace(/\s*<item>\s*(<(term|description)>\s*)?/g, "\n- ")
    .replace(/\s*<\/?(para|remarks|example|value|list|returns)\b[^<>]*>\s*/g, "\n\n")
    .replace(/<br\s*\/?>\n?/g, "\n")
    .replace(/<\/term>\s*<description>/g, ": ")
    .replace(
      /<\/?(summary|inheritdoc|see|seealso|item|term|description|listheader|b|i|em|strong)\b[^<>]*>|<!\[CDATA\[|\]\]>/g,
      "",
    );
  return withoutEntities(text.replace(/^[ \t]+/gm, ""));
}
