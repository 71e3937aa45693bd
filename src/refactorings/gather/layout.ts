/** How a helper's code is laid out. It is written with a tab for each level, which the file's own unit replaces. */
import type { Node } from "web-tree-sitter";
import type { Member } from "../../decisions/model.ts";
import { isComment } from "../../importers/syntax/nodes.ts";
import { indentAt, indentUnitOf } from "../../text/lines.ts";
import type { Enum } from "../decisions/model.ts";
import type { Edit, Gathering } from "./model.ts";

const MAX_LABELS = 72;

/** The members that get yes and those that get no. A side without any is left out. */
export function answersOf({ subject, members }: Gathering): [readonly Member[], boolean][] {
  const others = subject.members.filter((each) => !members.includes(each));
  return others.length > 0
    ? [
        [members, true],
        [others, false],
      ]
    : [[members, true]];
}

/** Labels on one line if they fit, and else as `broken` joins them. */
export function labelsOf(labels: readonly string[], separator: string, broken: string): string {
  const line = labels.join(separator);
  return line.length <= MAX_LABELS ? line : labels.join(broken);
}

export function unitOf({ at, node }: Enum): string {
  const outer = indentAt(at.text, node.startIndex);
  const inner = /\{.*\n(?:[ \t]*\r?\n)*([ \t]+)\S/.exec(
    at.text.slice(at.start, node.endIndex),
  )?.[1];
  return inner?.slice(outer.length) || indentUnitOf(at.text, 4);
}

/** Its first line is left to the caller. */
export function laidOut(code: string, indent: string, unit: string): string {
  return code.replace(
    /\n(\t*)(?=[^\n])/g,
    (_, tabs: string) => `\n${indent}${unit.repeat(tabs.length)}`,
  );
}

/** New code in the place of a node. */
export function replaced(
  node: Node,
  code: string,
  file: { name: string; text: string },
  unit: string,
): Edit {
  const text = laidOut(code, indentAt(file.text, node.startIndex), unit);
  return { file: file.name, start: node.startIndex, end: node.endIndex, text };
}

/** Adds declarations to a body: before one of its children, or else at its end. */
export function appended(
  body: Node,
  code: string,
  file: { name: string; text: string },
  unit: string,
  before?: Node,
): Edit[] {
  const { name, text } = file;
  const outer = indentAt(text, body.parent!.startIndex);
  const indent = outer + unit;
  const blankBefore = (offset: number): number => text.slice(0, offset).trimEnd().length;
  const next = before ?? body.lastChild!;
  const start = blankBefore(next.startIndex);
  const gap = text[start - 1] === "{" ? "\n" : "\n\n";
  const added = `${gap}${indent}${laidOut(code, indent, unit)}${before ? `\n\n${indent}` : `\n${outer}`}`;
  const edit = { file: name, start, end: next.startIndex, text: added };
  const first = body.child(1)!;
  // A body on one line is opened up.
  const isTight =
    first.startPosition.row === body.startPosition.row &&
    first.startIndex < start &&
    !isComment(first);
  return isTight
    ? [{ file: name, start: body.startIndex + 1, end: first.startIndex, text: `\n${indent}` }, edit]
    : [edit];
}
