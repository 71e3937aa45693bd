import { flushSync } from "react-dom";
import type { Change } from "../../../generator/result.ts";
import { useHighlights } from "../highlights.ts";
import { definitionEditor, outputEditor, updateSession, useVisiblePart } from "../store.ts";

/** Lights a change up in both editors. A phone has room for one, and turns to the output. */
export function showChange({ source, output }: Change, isNarrow: boolean): void {
  flushSync(() => {
    updateSession({ target: "typescript" });
    if (isNarrow) useVisiblePart.setState("output", true);
  });
  // Selecting also measures an editor that was hidden until now.
  if (isNarrow) outputEditor.current?.select(output);
  else outputEditor.current?.reveal(output);
  definitionEditor.current?.reveal(source);
  useHighlights.setState({ source: [source], output: [output] });
}
