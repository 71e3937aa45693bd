/** The comment by which a place says that it leaves members out on purpose. */
import ts from "typescript";
import { anchorOf, type Decision, type Member } from "./model.ts";

export const REVIEWED = "enumsmith-reviewed";

const MARK = new RegExp(`(?://|/\\*|^\\s*\\*)\\s*${REVIEWED}(?![\\w-]):?(.*?)(?:\\s--|\\*/|$)`);
const COMMENT_LINE = /^\s*(\/\/|\{?\/\*|\*)/;

/** The members that a comment at the place names. One that names none stands for all. */
export function reviewedMembers(decision: Decision): readonly Member[] {
  const anchor = anchorOf(decision);
  const file = anchor.getSourceFile();
  if (!file.text.includes(REVIEWED)) return [];
  const statement = ts.findAncestor(
    anchor,
    (node) => ts.isStatement(node) || ts.isClassElement(node),
  );
  const marks = [anchor, statement ?? anchor]
    .flatMap((node) => linesAt(node, file))
    .flatMap((line) => MARK.exec(line)?.[1]?.trim() ?? []);
  const names = marks.flatMap((mark) =>
    mark.split(",").map((name) => name.trim().replace(/^["'`]|["'`]$/g, "")),
  );
  const { subject } = decision;
  if (marks.includes("")) return subject.members;
  return subject.members.filter(
    ({ name }) => names.includes(name) || names.includes(`${subject.name}.${name}`),
  );
}

/** The line on which a node starts, and the lines of comment right above it. */
function linesAt(node: ts.Node, file: ts.SourceFile): string[] {
  const starts = file.getLineStarts();
  const textOf = (line: number): string =>
    file.text.slice(starts[line], starts[line + 1]).trimEnd();
  let { line } = file.getLineAndCharacterOfPosition(node.getStart());
  const lines = [textOf(line)];
  while (--line >= 0 && COMMENT_LINE.test(textOf(line))) lines.push(textOf(line));
  return lines;
}
