import {
  type ReactElement,
  useEffect,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
} from "react";
import { partPath } from "../../../compiler/workspace-paths.ts";
import type { Part } from "../../../text/joined-text.ts";
import { within } from "../../../text/spans.ts";
import { CodeEditor, type CodeEditorHandle } from "../../editor/index.ts";
import { goToDeclaration, noteCursor, useMarks } from "../definition/definition-editing.ts";
import { useHighlights } from "../highlights.ts";
import { definitionEditor } from "../store.ts";
import { runTryIt } from "../try-it/run-try-it.ts";
import { DEFINITION_PATH } from "../workspace.ts";
import { shownText } from "./edit-files.ts";
import { editFile, wholeTextHandle } from "./file-actions.ts";
import { activeOf, useFiles } from "./files-store.ts";
import styles from "./files.module.css";
import { languageOf } from "./language-of.ts";
import { useGoal } from "./use-goal.ts";

/** The editor of the file whose tab is chosen. */
export function FileEditor({ parts }: { readonly parts: readonly Part[] }): ReactElement {
  const part = activeOf(
    parts,
    useFiles((files) => files.chosen),
  );
  const { name } = part;
  const editor = useRef<CodeEditorHandle>(null);
  const [cursors] = useState(() => new Map<string, number>());
  const marks = useMarks();
  const lit = useHighlights((state) => state.source);

  useImperativeHandle(definitionEditor, () => wholeTextHandle(() => editor.current?.focus()), []);
  useEffect(() => {
    const start = cursors.get(name);
    if (start !== undefined) editor.current?.place(start);
  }, [cursors, name]);
  useGoal(editor);

  return (
    <div role="tabpanel" id="file-panel" aria-label={name} className={styles.panel}>
      <CodeEditor
        key={name}
        ref={editor}
        path={partPath(DEFINITION_PATH, name)}
        language={languageOf(name)}
        label="Definition"
        value={shownText(part)}
        diagnostics={useMemo(() => marks && within(marks, part), [marks, part])}
        highlights={useMemo(() => within(lit, part), [lit, part])}
        onChange={(text) => editFile(name, text)}
        onCursor={(offset) => {
          cursors.set(name, offset);
          noteCursor(part.start + offset);
        }}
        onGoToDeclaration={(offset) => void goToDeclaration(part.start + offset)}
        onRun={runTryIt}
      />
    </div>
  );
}
