const DEEPEST = 16;

/** In columns, where the rest of a wrapped line of code starts: a little past its own indent. */
export function hangingIndent(line: string): number {
  const indent = /^[ \t]*/.exec(line.slice(0, DEEPEST))![0];
  return Math.min(indent.replaceAll("\t", "  ").length + 3, DEEPEST);
}
