/** Removes statements together with the white space that they would leave behind. */
import type ts from "typescript";
import type { Span } from "../../base/model/result.ts";
import type { StatementEdit } from "./renderer.ts";

export interface Removal extends Span {
  readonly parent: ts.Node;
}

export function removalEdits(text: string, removals: readonly Removal[]): StatementEdit[] {
  const runs: Removal[] = [];
  for (const removal of [...removals].sort((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    const touches =
      last?.parent === removal.parent && text.slice(last.end, removal.start).trim() === "";
    if (last && touches) runs[runs.length - 1] = { ...last, end: Math.max(last.end, removal.end) };
    else runs.push(removal);
  }
  return runs.map(({ start, end, parent }) => {
    let from = start;
    let to = end;
    while (/\s/.test(text[from - 1] ?? "")) from--;
    while (/\s/.test(text[to] ?? "")) to++;
    const breaks = (gap: string): number => gap.split("\n").length;
    const isFirst = from === 0 || text[from - 1] === "{";
    const isLast = to === text.length || text[to] === "}";
    // Of the gaps before and after, the wider one stays.
    const keepsBefore =
      !isLast && (isFirst || breaks(text.slice(from, start)) > breaks(text.slice(end, to)));
    return { ...(keepsBefore ? { start, end: to } : { start: from, end }), parent, code: () => "" };
  });
}
