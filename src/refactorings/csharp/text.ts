/** The user's text: where a declaration begins and ends, and how its file is laid out. */
import type { Node } from "web-tree-sitter";
import type { Span } from "../../generator/base/model/result.ts";
import { isComment } from "../../importers/syntax/nodes.ts";
import type { SourceFile } from "./program/program.ts";

/** The comments that touch a node from above. */
export function commentsAbove(node: Node): Node[] {
  const comments: Node[] = [];
  let below = node;
  for (let each = node.previousSibling; each && isComment(each); each = each.previousSibling) {
    const endsLine =
      each.previousSibling?.endPosition.row === each.startPosition.row &&
      !isComment(each.previousSibling);
    if (
      endsLine ||
      (below.startPosition.row - each.endPosition.row > 1 && !each.text.startsWith("///"))
    )
      break;
    comments.unshift((below = each));
  }
  return comments;
}

/** The comment that ends the node's line, also after a comma. */
export function commentBehind(node: Node): Node | undefined {
  const next = node.nextSibling?.type === "," ? node.nextSibling.nextSibling : node.nextSibling;
  return next && isComment(next) && next.startPosition.row === node.endPosition.row
    ? next
    : undefined;
}

/** A declaration with its comments. */
export function extentOf(node: Node): Span {
  return {
    start: (commentsAbove(node)[0] ?? node).startIndex,
    end: (commentBehind(node) ?? node).endIndex,
  };
}

export function lineStartAt(text: string, offset: number): number {
  return offset > 0 ? text.lastIndexOf("\n", offset - 1) + 1 : 0;
}

export function indentAt(text: string, offset: number): string {
  const start = lineStartAt(text, offset);
  return /^[ \t]*/.exec(text.slice(start, start + 200))![0];
}

export function newlineOf(text: string): string {
  return text.includes("\r\n") ? "\r\n" : "\n";
}

export function indentUnitOf(text: string): string {
  return /^\{\r?\n(\t| {2}(?! ))/m.exec(text)?.[1] ?? "    ";
}

/** Whether `string?` means something at a place. `undefined` where no project says. */
export function isNullableAt({ text, project }: SourceFile, offset: number): boolean | undefined {
  const directives = [
    ...text.slice(0, offset).matchAll(/^\ufeff?[ \t]*#nullable (\w+)(?! warnings)\b/gm),
  ];
  const last = directives.at(-1)?.[1];
  return last === undefined || last === "restore" ? project.isNullable : last === "enable";
}

/** Whether a span holds a line such as `#if`, which cannot move with it. */
export function hasDirective({ text }: SourceFile, { start, end }: Span): boolean {
  return /^[ \t]*#/m.test(text.slice(start, end));
}
