export function lineStartAt(text: string, offset: number): number {
  return offset > 0 ? text.lastIndexOf("\n", offset - 1) + 1 : 0;
}

/** The white space that starts the line on which an offset lies. */
export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStartAt(text, offset), offset))![0];
}

export function startsLine(text: string, offset: number): boolean {
  return lineStartAt(text, offset) + indentAt(text, offset).length === offset;
}

export function newlineOf(text: string): string {
  return text.includes("\r\n") ? "\r\n" : "\n";
}

/** The file's own level of indentation, as its first block has it: a tab, or two or four spaces. */
export function indentUnitOf(text: string, usual: 2 | 4): string {
  const first = /^([ \t]*)(?:[^ \t\r\n].*)?[{[(](?:[ \t]*\r?\n)+\1(\t| {2}| {4})[^\s*]/m.exec(text);
  return first?.[2] ?? " ".repeat(usual);
}
