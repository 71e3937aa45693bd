import ts from "typescript";
import type { Span } from "../model/result.ts";

/** Every comment in the trivia that starts at a position, whether on its line or below. */
export function commentsAt(text: string, position: number): Span[] {
  const ranges = [
    ...(ts.getTrailingCommentRanges(text, position) ?? []),
    ...(ts.getLeadingCommentRanges(text, position) ?? []),
  ];
  return [...new Map(ranges.map(({ pos, end }) => [pos, { start: pos, end }])).values()];
}

export function isDocComment(text: string, { start }: Span): boolean {
  return text.startsWith("/**", start) && text[start + 3] !== "/";
}

export function docCommentsOf(node: ts.Node, file: ts.SourceFile): Span[] {
  return commentsAt(file.text, node.pos).filter((span) => isDocComment(file.text, span));
}
