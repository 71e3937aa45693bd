import { structuredPatch, type StructuredPatchHunk } from "diff";

/** Beyond this many changed lines, finding the fewest takes too long, and all lines count as changed. */
const MAX_EDITS = 4000;

export function hunksBetween(before: string, after: string): StructuredPatchHunk[] {
  const options = { context: 3, maxEditLength: MAX_EDITS };
  const found = structuredPatch("", "", before, after, undefined, undefined, options);
  if (found) return found.hunks;
  const [removed, added] = [marked(before, "-"), marked(after, "+")];
  const count = (lines: readonly string[]): number =>
    lines.filter((line) => line[0] !== "\\").length;
  return [
    {
      oldStart: 1,
      oldLines: count(removed),
      newStart: 1,
      newLines: count(added),
      lines: [...removed, ...added],
    },
  ];
}

function marked(text: string, sign: string): string[] {
  if (text === "") return [];
  const lines = text
    .replace(/\n$/, "")
    .split("\n")
    .map((line) => sign + line);
  return text.endsWith("\n") ? lines : [...lines, "\\ No newline at end of file"];
}
