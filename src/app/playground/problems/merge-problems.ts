import type { Diagnostic, Severity } from "../../../generator/base/model/result.ts";

const RANK: Record<Severity, number> = { error: 0, warning: 1, notice: 2 };

/** Errors first, then by position. Where both report the same thing, the generator's stays. */
export function mergeProblems(
  fromGenerator: readonly Diagnostic[],
  fromCompiler: readonly Diagnostic[],
): Diagnostic[] {
  const key = ({ code, start }: Diagnostic): string => `${code} ${start}`;
  const known = new Set(fromGenerator.map(key));
  return [...fromGenerator, ...fromCompiler.filter((problem) => !known.has(key(problem)))].sort(
    (a, b) => RANK[a.severity] - RANK[b.severity] || a.start - b.start,
  );
}
