import { type ReactElement, useMemo, useState } from "react";
import { CodeEditor } from "../../editor/index.ts";
import { Pane } from "../../ui/Pane.tsx";
import { moveCursor, useHighlights } from "../highlights.ts";
import { ImportBar } from "../import/ImportBar.tsx";
import { OptionsControl } from "../options/OptionsControl.tsx";
import {
  definitionEditor,
  updateSession,
  useGeneration,
  useLoadCount,
  useSession,
} from "../store.ts";
import { runTryIt } from "../try-it/run-try-it.ts";
import { DEFINITION_PATH } from "../workspace.ts";
import { OpenFileButton } from "./OpenFileButton.tsx";
import { VisualizeButton } from "./VisualizeButton.tsx";

export function DefinitionPane(): ReactElement {
  const definition = useSession("definition");
  const loadCount = useLoadCount();
  const { source, diagnostics } = useGeneration();
  // Lacking an enum is no fault of any one place, and the output pane says it already.
  const marked = useMemo(() => diagnostics.filter(({ code }) => code !== "no-enum"), [diagnostics]);
  const highlights = useHighlights((state) => state.source);
  const [lineEnd, setLineEnd] = useState(0);
  return (
    <Pane
      heading="Definition"
      actions={
        <>
          <VisualizeButton cursor={lineEnd} />
          <OpenFileButton label="Open file" showLabel="wide" />
          <OptionsControl />
        </>
      }
    >
      <ImportBar />
      <CodeEditor
        key={loadCount}
        ref={definitionEditor}
        path={DEFINITION_PATH}
        label="Definition"
        placeholder="Paste an enum here, or drop a file: TypeScript, C#, Java or Kotlin."
        value={definition}
        diagnostics={source === definition ? marked : undefined}
        highlights={highlights}
        onChange={(text) => updateSession({ definition: text })}
        onCursor={(offset) => {
          moveCursor("source", offset);
          setLineEnd(`${definition}\n`.indexOf("\n", offset));
        }}
        onRun={runTryIt}
      />
    </Pane>
  );
}
