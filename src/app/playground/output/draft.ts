/**
 * Compiling the output takes as long as making it, so the editor draws it beforehand. A draft is
 * only drawn: whatever copies, runs or examines the output has the confirmed one.
 */
import { create } from "zustand";
import { smallestEdit } from "../../editor/smallest-edit.ts";
import type { Output } from "../generation.ts";
import { useGeneration } from "../store.ts";

/** A longer edit may bring other code, whose output opens at another place. */
const LONGEST_EDIT = 40;

export const useDraft = create<{ readonly over: Output; readonly code: string } | undefined>(
  () => undefined,
);

let offered: { readonly source: string; readonly code: string } | undefined;
/** Code whose drafts do not stand would flicker at every key. */
let hasStood = false;

/** `shown` is the last confirmed output of the code that is being edited. */
export function offerDraft(source: string, code: string, shown: Output | undefined): void {
  offered = { source, code };
  if (!hasStood || !shown) return;
  const { start, end, text } = smallestEdit(shown.source, source);
  if (end - start + text.length <= LONGEST_EDIT) useDraft.setState({ over: shown, code }, true);
}

/** The output that the user means: while a draft is drawn over it, the one that follows. */
export function confirmedOutput(output: Output): Promise<Output> {
  if (useDraft.getState()?.over !== output) return Promise.resolve(output);
  return new Promise((resolve) => {
    const stop = useGeneration.subscribe((next) => {
      stop();
      resolve(next.output ?? output);
    });
  });
}

export function settleDraft(source: string | undefined, confirmed: string | undefined): void {
  if (offered && offered.source === source) hasStood = offered.code === confirmed;
  offered = undefined;
  useDraft.setState(undefined, true);
}
