/** What the editor of the whole text and that of one file have in common. */
import { useMemo } from "react";
import { create } from "zustand";
import { compiler } from "../../../compiler/client.ts";
import type { Diagnostic } from "../../../generator/base/model/result.ts";
import { partsOf } from "../../../text/parts.ts";
import { showToast } from "../../ui/toast.ts";
import { currentText, showSpan, useFiles } from "../files/files-store.ts";
import { lacksEnum } from "../generation.ts";
import { moveCursor } from "../highlights.ts";
import { currentLanguage, updateSession, useGeneration, useSession } from "../store.ts";
import { DEFINITION_PATH } from "../workspace.ts";

/** The end of the line that the cursor is in, as an offset into the whole text. */
export const useLineEnd = create<number>(() => 0);

export function noteCursor(offset: number): void {
  moveCursor("source", offset);
  const end = currentText().indexOf("\n", offset);
  useLineEnd.setState(end < 0 ? currentText().length : end, true);
}

/** The generator's diagnostics, or `undefined` while they are about an earlier text. */
export function useMarks(): readonly Diagnostic[] | undefined {
  const definition = useSession("definition");
  const { source, diagnostics } = useGeneration();
  // Lacking an enum is no fault of any one place, and the output pane says it already.
  const marked = useMemo(() => diagnostics.filter((each) => !lacksEnum(each)), [diagnostics]);
  return source === definition ? marked : undefined;
}

/** Pasted files become tabs. A name that is being typed stays in the editor until it is done. */
export function editWholeText(text: string): void {
  const before = currentText();
  const becomesProject = !partsOf(before) && partsOf(text) !== undefined;
  if (becomesProject) {
    const isTyped = Math.abs(text.length - before.length) <= 2;
    const goal = isTyped ? undefined : ({ action: "select", start: 0, end: 0 } as const);
    useFiles.setState({ isOneText: isTyped, chosen: undefined, goal });
  } else if (partsOf(text)) useFiles.setState({ isOneText: true });
  updateSession({ definition: text });
}

export async function goToDeclaration(offset: number): Promise<void> {
  if (currentLanguage()) return;
  const source = currentText();
  const span = await compiler
    .request("declaration", { path: DEFINITION_PATH, offset })
    .catch(() => undefined);
  if (source !== currentText()) return;
  if (span) showSpan(span, "select");
  else showToast({ message: "Nothing here is declared in this code." });
}
