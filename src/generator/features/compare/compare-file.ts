import type ts from "typescript";
import { draftProgram } from "../../1-load/draft-program.ts";
import type { Diagnostic } from "../../base/model/result.ts";
import { compare } from "./compare.ts";
import type { Comparison } from "./finding.ts";
import { readContracts, type Version } from "./read-contracts.ts";

export interface FileComparison extends Comparison {
  /** What kept each version from being read. With any of these, there are no findings. */
  readonly errors: Readonly<Record<"old" | "new", readonly Diagnostic[]>>;
}

/** Compares a file with an earlier version. The fix is tried first, and offered only if it works. */
export function compareFile(
  old: Version,
  program: ts.Program,
  file: ts.SourceFile,
): FileComparison {
  const now = readContracts(program, file);
  const errors = { old: old.errors, new: now.errors };
  if (errors.old.length + errors.new.length > 0) return { findings: [], pin: undefined, errors };

  const { findings, pin } = compare(old.enums, now.enums);
  if (!pin) return { findings, pin, errors };
  const draft = draftProgram(program, file, pin.edits);
  const pinned = readContracts(draft.program, draft.file);
  const works =
    pinned.enums.length === now.enums.length &&
    pinned.enums.every(({ isFlags }, at) => isFlags === now.enums[at]!.isFlags) &&
    !compare(old.enums, pinned.enums).pin;
  return { findings, pin: works ? pin : undefined, errors };
}
