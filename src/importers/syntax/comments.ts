/** Finds the comments that belong to a declaration. */
import type { Node } from "web-tree-sitter";
import type { Annotation, Notes } from "../model.ts";
import { isComment } from "./nodes.ts";

/** Turns the lines of a doc comment, without their markers, into Markdown. */
export type DocReader = (text: string) => string;

export const LINE_END = /\r\n?|[\n\u0085\u2028\u2029]/;

export interface Commented {
  readonly node: Node;
  readonly above: Node[];
  readonly behind: Node[];
}

/** The named children with their comments. One behind the last child, on any line, goes to it. */
export function commentedIn(parent: Node | undefined): Commented[] {
  const found: Commented[] = [];
  let above: Node[] = [];
  for (const node of parent?.namedChildren ?? []) {
    const last = found.at(-1);
    if (!isComment(node)) {
      found.push({ node, above, behind: [] });
      above = [];
    } else if (
      last?.node.endPosition.row === node.startPosition.row &&
      !/^\/\*\*[^<]/.test(node.text)
    ) {
      last.behind.push(node);
    } else above.push(node);
  }
  found.at(-1)?.behind.push(...above);
  return found;
}

/** A type with the comments that touch it, which leaves out a licence at the top of the file. */
export function commented(node: Node): Commented {
  const above: Node[] = [];
  let below = node;
  for (let each = node.previousSibling; each && isComment(each); each = each.previousSibling) {
    if (below.startPosition.row - each.endPosition.row > 1 && !(below === node && isDoc(each)))
      break;
    above.unshift((below = each));
  }
  return { node, above, behind: [] };
}

export function notesOf(
  { node, above, behind }: Commented,
  annotations: readonly Annotation[],
  readDoc: DocReader,
): Notes {
  // A comment between an annotation and the name lies inside the node.
  const inside = node.children.flatMap((part) =>
    part.type === "modifiers" ? part.children : part,
  );
  const all = [...above, ...inside.filter(isComment)];
  const doc = readDoc(all.filter(isDoc).flatMap(linesOf).join("\n"));
  return {
    doc: trimmed(doc.replace(/\n\s*\n\s*\n/g, "\n\n").split("\n")),
    above: trimmed(all.filter((comment) => !isDoc(comment)).flatMap(linesOf)),
    behind: trimmed(behind.flatMap(linesOf)),
    annotations,
  };
}

function isDoc({ text }: Node): boolean {
  return /^(\/\/\/(?!\/)|\/\*\*(?![*/]))/.test(text);
}

function linesOf({ text }: Node): string[] {
  if (text.startsWith("//"))
    return text
      .replace(/^\/+ ?/, "")
      .trimEnd()
      .split(LINE_END);
  const lines = text.replace(/^\/\*+|\*\/$/g, "").split(LINE_END);
  return lines.map((line) => line.replace(/^\s*(\*+ ?)?/, ""));
}

function trimmed(lines: readonly string[]): string[] {
  const text = lines
    .map((line) => line.trimEnd())
    .join("\n")
    .trim();
  return text === "" ? [] : text.split("\n");
}

const ENTITIES: Readonly<Record<string, string>> = {
  lt: "<",
  gt: ">",
  amp: "&",
  quot: '"',
  apos: "'",
  nbsp: " ",
};

export function withoutEntities(text: string): string {
  return text.replace(/&(lt|gt|amp|quot|apos|nbsp);/g, (_, name: string) => ENTITIES[name]!);
}

/** Reads the statements of a block, and gives the first that each makes the comments around it. */
export function withComments<T extends { readonly comments?: readonly string[] }>(
  block: Node,
  read: (node: Node) => T | T[],
): T[] {
  return commentedIn(block).flatMap(({ node, above, behind }) => {
    const [first, ...rest] = [read(node)].flat() as T[];
    const comments = trimmed([...above, ...behind].flatMap(linesOf));
    return first ? [comments.length > 0 ? { ...first, comments } : first, ...rest] : [];
  });
}

/** The lines of all comments, at any depth. */
export function commentsWithin(node: Node): string[] {
  const all = node.descendantsOfType(["comment", "line_comment", "block_comment"]);
  return all.flatMap((each) => trimmed(linesOf(each)));
}
