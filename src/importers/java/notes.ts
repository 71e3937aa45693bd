import type { Node } from "web-tree-sitter";
import type { Annotation, Notes } from "../model.ts";
import { type Commented, notesOf, withoutEntities } from "../syntax/comments.ts";
import { childOf, childrenOf, fieldOf, spanOf } from "../syntax/nodes.ts";
import { argumentsOf } from "./expressions.ts";

export function javaNotes(commented: Commented): Notes {
  return notesOf(commented, annotationsOf(commented.node), javadocToMarkdown);
}

function annotationsOf(node: Node): Annotation[] {
  return childrenOf(childOf(node, "modifiers"), "annotation", "marker_annotation").map(
    (annotation) => ({
      name: fieldOf(annotation, "name")?.text.split(".").at(-1) ?? "",
      arguments: argumentsOf(fieldOf(annotation, "arguments")),
      span: spanOf(annotation),
    }),
  );
}

function javadocToMarkdown(html: string): string {
  const text = html
    .replace(/<a\s[^<>]*?href="([^"]*)"[^<>]*>([^<]+)<\/a>/gi, "[$2]($1)")
    .replace(/<\/?(code|tt)>/gi, "`")
    .replace(/\s*<\/?pre>\s*/gi, "\n```\n")
    .replace(/\s*<\/?(p|ul|ol)>\s*/gi, "\n\n")
    .replace(/\s*<li>\s*/gi, "\n- ")
    .replace(/\n?<br\s*\/?>\n?/gi, "\n")
    .replace(/<\/?(li|b|i|u|em|strong)>/gi, "")
    .replace(/\{@(?:code|literal|value)\s+([^{}\n]*)\}/g, "`$1`")
    .replace(
      /\{@link(?:plain)?\s+#?([^\s{}(]+(?:\([^{}()]*\))?)\s*([^{}]*)\}/g,
      (_, target: string, label: string) => label.trim() || `\`${target.replace("#", ".")}\``,
    );
  return withoutEntities(text);
}
