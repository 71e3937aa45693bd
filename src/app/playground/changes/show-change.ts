import { flushSync } from "react-dom";
import type { Change } from "../../../generator/base/model/result.ts";
import { useHighlights } from "../highlights.ts";
import { useOutputView } from "../output/output-view.ts";
import { definitionEditor, outputEditor, updateSession, useVisiblePart } from "../store.ts";

/** Lights a change up in both editors. A phone has room for one, and turns to the output. */
export function showChange({ source, output }: Change, isSmall: boolean): void {
  flushSync(() => {
    updateSession({ target: "typescript" });
    useOutputView.setState("file", true);
    definitionEditor.current?.reveal(source);
    if (isSmall) useVisiblePart.setState("output", true);
  });
  // Selecting would move the cursor, whose own highlights would then replace these.
  outputEditor.current?.reveal(output);
  useHighlights.setState({ source: [source], output: [output] });
}
