import { flushSync } from "react-dom";
import type { Fix, Span } from "../../../generator/base/model/result.ts";
import { isCurrent } from "../follow-definition.ts";
import { definitionEditor, useVisiblePart } from "../store.ts";

export function jumpTo(span: Span): void {
  // On a phone, the editor must be showing before it can take the focus.
  flushSync(() => useVisiblePart.setState("definition", true));
  definitionEditor.current?.select(span);
}

/** `source` is the text that the fix was made for. In any other, its offsets would do harm. */
export function applyFix(fix: Fix, source: string | undefined): void {
  if (isCurrent(source)) definitionEditor.current?.applyEdits(fix.edits);
}
