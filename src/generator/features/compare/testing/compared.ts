import { createDefinitionProgram } from "../../../../node/program.ts";
import { applyEdits } from "../../../base/syntax/apply-edits.ts";
import { compareFile } from "../compare-file.ts";
import { readContracts } from "../read-contracts.ts";

export function compared(old: string, now: string) {
  const [before, after] = [old, now].map((text) => createDefinitionProgram(text, undefined));
  return compareFile(readContracts(before!.program, before!.file), after!.program, after!.file);
}

/** The new text after the fix, if one is offered. */
export function pinned(old: string, now: string): string {
  return applyEdits(now, compared(old, now).pin?.edits ?? []);
}
