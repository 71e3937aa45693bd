import { compiler } from "../../../compiler/client.ts";
import { showToast } from "../../ui/toast.ts";
import { currentGeneration, isCurrent } from "../follow-definition.ts";
import { definitionEditor } from "../store.ts";
import { DEFINITION_PATH } from "../workspace.ts";
import type { TagValue } from "./tag-values.ts";

export type TagChange = (value: TagValue) => TagValue;

let lastChange: Promise<void> = Promise.resolve();

/**
 * Edits a tag of the enum at this index, and resolves once the output shows it. Changes wait their
 * turn, so quick clicks each build on the text that the one before left.
 */
export function changeTag(enumIndex: number, tag: string, change: TagChange): Promise<void> {
  lastChange = lastChange
    .then(() => edit(enumIndex, tag, change))
    .catch((error: unknown) => {
      const reason = error instanceof Error ? error.message : String(error);
      showToast({ tone: "error", message: `Could not change @${tag}. ${reason}` });
    });
  return lastChange;
}

async function edit(enumIndex: number, tag: string, change: TagChange): Promise<void> {
  const { source, enums } = await currentGeneration();
  const summary = enums[enumIndex];
  if (!summary) throw new Error("Fix the definition first.");
  const edits = await compiler.request("setTag", {
    path: DEFINITION_PATH,
    offset: summary.span.start,
    tag,
    value: change(summary.tags[tag]),
  });
  if (!edits || !isCurrent(source)) throw new Error("The definition changed meanwhile.");
  definitionEditor.current?.applyEdits(edits);
  await currentGeneration();
}
