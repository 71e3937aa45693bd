/** The comment by which a place says that it leaves members out on purpose. */
import type { Decision, Member } from "./model.ts";

export const REVIEWED = "enumsmith-reviewed";

const MARK = new RegExp(`(?://|/\\*|^\\s*\\*)\\s*${REVIEWED}(?![\\w-]):?(.*?)(?:\\s--|\\*/|$)`);
const COMMENT_LINE = /^\s*(\/\/|\{?\/\*|\*)/;

/** The members that a comment at the place names. One that names none stands for all. */
export function reviewedMembers(decision: Decision): readonly Member[] {
  const { at, statementStart } = decision;
  if (!at.text.includes(REVIEWED)) return [];
  const marks = [at.start, statementStart]
    .flatMap((offset) => linesAt(at.text, offset))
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

/** The line that holds an offset, and the lines of comment right above it. */
function linesAt(text: string, offset: number): string[] {
  const above = text.slice(0, offset).split(/\r\n?|\n/);
  const lines = [above.pop() + /.*/.exec(text.slice(offset))![0]];
  while (COMMENT_LINE.test(above.at(-1) ?? "")) lines.push(above.pop()!);
  return lines;
}
