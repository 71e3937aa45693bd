/** Asks the worker what gathering a set would change, and makes that change. */
import type { GatherParams, GatherPreview } from "../../../decisions/preview.ts";
import { smallestEdit } from "../../editor/smallest-edit.ts";
import { dismissToast, showToast } from "../../ui/toast.ts";
import { isCurrent } from "../follow-definition.ts";
import { definitionEditor, session, updateSession } from "../store.ts";
import { askPreview } from "./ask.ts";
import { counted } from "./wording.ts";

export interface Proposal {
  /** The text that it was made for. */
  readonly source: string;
  /** The name that was asked for. */
  readonly as: string | undefined;
  readonly preview?: GatherPreview;
  readonly refusal?: string;
}

/** `undefined` if a newer request took its place. */
export async function propose(params: GatherParams): Promise<Proposal | undefined> {
  const asked = { source: session.getState().state.definition, as: params.as };
  try {
    const preview = await askPreview(params);
    return preview && { ...asked, preview };
  } catch (error) {
    return { ...asked, refusal: (error as Error).message };
  }
}

export function applyGathering(source: string, { name, count, files }: GatherPreview): void {
  if (!isCurrent(source)) return;
  const edits = files.map(({ start, before, after }) => {
    const edit = smallestEdit(before, after);
    return { ...edit, start: start + edit.start, end: start + edit.end };
  });
  definitionEditor.current?.applyEdits(edits);
  definitionEditor.current?.focus();
  const gathered = session.getState().state.definition;
  const toast = showToast({
    message: `Gathered ${counted(count, "place")} into ${name}.`,
    action: { label: "Undo", run: () => updateSession({ definition: source }) },
  });
  // After another change, the button would take that away too.
  const unsubscribe = session.subscribe(({ state }) => {
    if (state.definition === gathered) return;
    dismissToast(toast);
    unsubscribe();
  });
}
