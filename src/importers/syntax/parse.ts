/** Parses a file into declarations, and makes up for what the grammars get wrong. */
import type { Node, Parser } from "web-tree-sitter";
import type { Span } from "../../generator/base/model/result.ts";
import { lineStartAt } from "../../text/lines.ts";
import { type Declaration, declare, NO_NOTES } from "../model.ts";
import { blank, codeOnly, withBlanks } from "./mask.ts";
import { childOf, fieldOf, spanOf } from "./nodes.ts";

/** Makes the declarations of a tree. The first stands for the file, and holds its constants. */
export type TreeReader = (root: Node) => Declaration[];

/** The head of an enum. In Kotlin `enum` alone can be a variable, so what follows must fit. */
const ENUM =
  /(?<![\w@.$`])enum\s+(?:class\s+)?@?(?!(?:in|is|as|to|else)\b)([\p{L}_$][\p{L}\p{N}_$]*|`[^`\n]+`)(?=\s*(?:[{(:@]|$)|\s+(?:implements|private|internal|constructor)\b)/gu;

export function readDeclarations(parser: Parser, text: string, read: TreeReader): Declaration[] {
  let found = readText(parser, text, read);
  const code = codeOnly(text);
  const sound = new Set(
    found.filter((each) => each.members && !each.damage).map(({ nameSpan }) => nameSpan.end),
  );
  // Syntax that a grammar does not know can swallow an enum near it, which is then read alone.
  for (const match of code.matchAll(ENUM)) {
    const end = match.index + match[0].length;
    if (sound.has(end) || isQuotedName(code, match.index)) continue;
    const span = extentOf(code, match.index);
    const alone = blank(text.slice(0, span.start)) + text.slice(span.start, span.end);
    const isIt = ({ nameSpan }: Declaration): boolean => nameSpan.end === end;
    const again = readText(parser, `${alone}\n`, read).find((each) => isIt(each) && each.members);
    const lost = {
      ...declare([match[1]!], span, { start: match.index, end }, NO_NOTES),
      members: [],
    };
    const kept = again ?? { ...lost, damage: lost.nameSpan };
    found = [...found.filter((each) => !isIt(each)), kept];
  }
  return found.sort((a, b) => a.span.start - b.span.start);
}

export function hasError(parser: Parser, text: string): boolean {
  const tree = parser.parse(text)!;
  const found = tree.rootNode.hasError;
  tree.delete();
  return found;
}

/** Kotlin's test names are sentences in backticks. */
function isQuotedName(code: string, offset: number): boolean {
  return code.slice(code.lastIndexOf("\n", offset) + 1, offset).split("`").length % 2 === 0;
}

function readText(parser: Parser, text: string, read: TreeReader): Declaration[] {
  const tree = parser.parse(text)!;
  try {
    const parentheses = falseCasts(tree.rootNode);
    if (parentheses.length === 0) return read(tree.rootNode);
    return readText(parser, withBlanks(text, parentheses), read);
  } finally {
    tree.delete();
  }
}

/** The parentheses in `(A) - 1`, which is a subtraction, though the grammars see a cast. */
function falseCasts(root: Node): Span[] {
  return root.descendantsOfType("cast_expression").flatMap((cast) => {
    const isName = /identifier|qualified_name/.test(fieldOf(cast, "type")?.type ?? "");
    if (!isName || cast.hasError || !/^[-+&*^]/.test(fieldOf(cast, "value")?.text ?? "")) return [];
    return [spanOf(childOf(cast, "(")!), spanOf(childOf(cast, ")")!)];
  });
}

/** From the comments and annotations above the keyword to the brace that ends the body. */
function extentOf(code: string, keyword: number): Span {
  let start = lineStartAt(code, keyword);
  const outer = code.slice(start, keyword).search(/[;{}][^;{}]*$/);
  if (outer >= 0) start += outer + 1;
  else
    while (
      start > 0 &&
      /^\s*(@[^;{}]*|\[[^;{}]*)?$/.test(code.slice(lineStartAt(code, start - 1), start))
    )
      start = lineStartAt(code, start - 1);
  let depth = 0;
  for (let end = keyword; end < code.length; end++) {
    if ("({".includes(code[end]!)) depth++;
    else if (")}".includes(code[end]!) && --depth <= 0 && code[end] === "}")
      return { start, end: end + 1 };
  }
  return { start, end: code.length };
}

/** Reads each node of these types, outer ones first, with the path of the one around it. */
export function readNested(
  root: Node,
  types: readonly string[],
  namespace: readonly string[],
  read: (node: Node, outer: Declaration) => Declaration | undefined,
): Declaration[] {
  const file = declare(namespace, { start: 0, end: Infinity }, { start: 0, end: 0 }, NO_NOTES);
  file.isScope = true;
  const found = [file];
  const open = [file];
  for (const node of root.descendantsOfType([...types])) {
    while (open.at(-1)!.span.end <= node.startIndex) open.pop();
    const declaration = read(node, open.at(-1)!);
    if (!declaration) continue;
    declaration.outer = open.at(-1)!;
    found.push(declaration);
    open.push(declaration);
  }
  return found;
}
