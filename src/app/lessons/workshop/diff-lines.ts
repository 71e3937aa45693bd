import { diffArrays } from "diff";
import { highlightLines, type Piece } from "../../markdown/highlight.ts";

export interface DiffLine {
  readonly kind: "same" | "removed" | "added";
  readonly pieces: readonly Piece[];
}

/** Beyond this many edits, the texts are shown as wholly different. */
const MAX_EDITS = 2000;

/** The lines that lead from an attempt to the solution. Indentation alone is no difference. */
export function diffLines(attempt: string, solution: string): DiffLine[] {
  const [before, after] = [attempt.trimEnd(), solution.trimEnd()];
  const linesOf = (text: string): string[] =>
    text === "" ? [] : text.split("\n").map((line) => line.trim());
  const [oldLines, newLines] = [linesOf(before), linesOf(after)];
  const changes = diffArrays(oldLines, newLines, { maxEditLength: MAX_EDITS }) ?? [
    { removed: true, added: false, count: oldLines.length },
    { removed: false, added: true, count: newLines.length },
  ];
  const [oldRest, newRest] = [highlightLines(before, "ts"), highlightLines(after, "ts")];
  return changes.flatMap(({ added, removed, count }) => {
    const old = added ? [] : oldRest.splice(0, count);
    const kind = added ? "added" : removed ? "removed" : "same";
    return (removed ? old : newRest.splice(0, count)).map((pieces): DiffLine => ({ kind, pieces }));
  });
}
