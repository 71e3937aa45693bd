/** Where a declaration begins and ends, with its comments. */
import type { Node } from "web-tree-sitter";
import type { Span } from "../../generator/base/model/result.ts";
import { isComment, partsOf } from "../../importers/syntax/nodes.ts";
import { lineStartAt } from "../../text/lines.ts";
import type { Edit } from "./draft.ts";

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

/** Whole lines, with the empty line that set it off. */
export function removal(node: Node, gone: ReadonlySet<Node>, text: string): Edit {
  const { start, end } = extentOf(node);
  const lineStart = lineStartAt(text, start);
  const rest = /^[ \t]*(\r?\n|$)((?:[ \t]*\r?\n)*)/.exec(text.slice(end, end + 400));
  if (!rest || text.slice(lineStart, start).trim() !== "")
    return { start, end: end + /^ ?/.exec(text.slice(end, end + 1))![0].length, code: "" };
  const siblings = partsOf(node.parent);
  const isGone = (each: Node): boolean =>
    [node, ...gone].some((one) => one.tree === each.tree && one.equals(each));
  const isFirst = siblings.filter((each) => each.startIndex < start).every(isGone);
  if (isFirst) return { start: lineStart, end: end + rest[0].length, code: "" };
  const blank =
    /(?<=\n)(?:[ \t]*\r?\n)*$/.exec(text.slice(Math.max(0, lineStart - 400), lineStart))?.[0] ?? "";
  return { start: lineStart - blank.length, end: end + rest[0].length - rest[2]!.length, code: "" };
}
