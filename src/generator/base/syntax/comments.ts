/** Finds the comments that belong to a node, so that they can move with it. */
import ts from "typescript";
import type { Span } from "../model/result.ts";
import { commentsAt, isDocComment } from "./trivia.ts";
import { indentAt } from "../../../text/lines.ts";

/** Every comment between a node and what precedes it, except one that ends the previous line. */
export function commentsBefore(node: ts.Node): Span[] {
  return commentsUpTo(node.getSourceFile().text, node.pos, node.getStart());
}

/** The comments between the last item of a list and its closing bracket. */
export function commentsAtEnd(owner: ts.Node, items: ts.NodeArray<ts.Node>): Span[] {
  return commentsUpTo(owner.getSourceFile().text, items.end, owner.end - 1);
}

function commentsUpTo(text: string, from: number, to: number): Span[] {
  const all = commentsAt(text, from).filter(({ end }) => end <= to);
  // After an opening bracket there is nothing that a comment could trail.
  if (from === 0 || "{[(".includes(text[from - 1]!)) return all;
  const lineEnd = text.slice(from, to).indexOf("\n");
  if (lineEnd < 0) return all;
  return all.filter(({ start }) => start > from + lineEnd);
}

function isFollowedByLineEnd(text: string, comment: Span | undefined): boolean {
  return !!comment && /^[ \t]*(\r?\n|$)/.test(text.slice(comment.end, comment.end + 200));
}

/** The comments directly above a statement. An empty line cuts off all but a doc comment. */
export function commentsAbove(statement: ts.Node): Span[] {
  const { text } = statement.getSourceFile();
  const all = commentsBefore(statement);
  let first = all.length;
  for (let next = statement.getStart(); first > 0; next = all[--first]!.start) {
    const comment = all[first - 1]!;
    const isOwnDoc = first === all.length && comment.start > 0 && isDocComment(text, comment);
    const isDirective = text.startsWith("/// <", comment.start);
    if (isDirective || (!isOwnDoc && /\n\s*\n/.test(text.slice(comment.end, next)))) break;
  }
  return all.slice(first);
}

/** The comment that ends the line after a node and its comma. */
export function commentAfter(node: ts.Node): Span | undefined {
  const { text } = node.getSourceFile();
  const comma = /^[ \t]*,/.exec(text.slice(node.end, node.end + 200))?.[0].length ?? 0;
  const found = ts.getTrailingCommentRanges(text, node.end + comma) ?? [];
  const [first] = found;
  const span = first && { start: first.pos, end: found.at(-1)!.end };
  return isFollowedByLineEnd(text, span) ? span : undefined;
}

/** A comment's text, with its later lines freed of the indentation of its first. */
export function commentSource(text: string, { start, end }: Span): string {
  const source = text.slice(start, end).replaceAll("\r\n", "\n");
  return source.includes("\n") ? source.replaceAll(`\n${indentAt(text, start)}`, "\n") : source;
}

/** A statement with its comments. */
export function extentOf(statement: ts.Node): Span {
  return {
    start: commentsAbove(statement)[0]?.start ?? statement.getStart(),
    end: commentAfter(statement)?.end ?? statement.end,
  };
}

/** A comment that editors will not show as the documentation of what follows it. */
export function asPlainComment(comment: string): string {
  return comment.replace(/^\/\*\* (.*) \*\/$/, "// $1").replace(/^\/\*\*/, "/*");
}
