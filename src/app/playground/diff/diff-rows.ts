import { hunksBetween } from "./hunks.ts";

export interface DiffRow {
  readonly kind: "same" | "removed" | "added";
  /** In the old text for a removed line, and otherwise in the new one. */
  readonly line: number;
  readonly text: string;
}

/** The rows of each stretch that changes, with the lines around it. */
export function diffRows(before: string, after: string): DiffRow[][] {
  return hunksBetween(before, after).map(({ oldStart, newStart, lines }) => {
    let [old, now] = [oldStart, newStart];
    return lines.flatMap((written): DiffRow | [] => {
      const text = written.slice(1);
      if (written[0] === "-") return { kind: "removed", line: old++, text };
      if (written[0] === "+") return { kind: "added", line: now++, text };
      if (written[0] === "\\") return [];
      old++;
      return { kind: "same", line: now++, text };
    });
  });
}
