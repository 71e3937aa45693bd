import type { Node, Parser } from "web-tree-sitter";

const CHUNK = 4096;

/** Parses `masked`, and gives a tree whose nodes have `text`. The two must agree in their offsets. */
export function parseMasked(masked: string, text: string, parser: Parser): Node {
  // A tree asks this function again whenever a node's text is read.
  let shown = masked;
  const tree = parser.parse((index) => shown.slice(index, index + CHUNK))!;
  shown = text.padEnd(masked.length, "\n");
  return tree.rootNode;
}
