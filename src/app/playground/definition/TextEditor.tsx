import type { ReactElement } from "react";
import { CodeEditor } from "../../editor/index.ts";
import { editorLanguage } from "../files/language-of.ts";
import { useGoal } from "../files/use-goal.ts";
import { useHighlights } from "../highlights.ts";
import { definitionEditor, useSession, useSourceLanguage } from "../store.ts";
import { runTryIt } from "../try-it/run-try-it.ts";
import { DEFINITION_PATH } from "../workspace.ts";
import { editWholeText, goToDeclaration, noteCursor, useMarks } from "./definition-editing.ts";

/** The whole definition in one editor. */
export function TextEditor(): ReactElement {
  useGoal(definitionEditor);
  return (
    <CodeEditor
      ref={definitionEditor}
      path={DEFINITION_PATH}
      language={editorLanguage(useSourceLanguage())}
      label="Definition"
      placeholder="Paste an enum here, or drop a file: TypeScript, C#, Java or Kotlin."
      value={useSession("definition")}
      diagnostics={useMarks()}
      highlights={useHighlights((state) => state.source)}
      onChange={editWholeText}
      onCursor={noteCursor}
      onGoToDeclaration={(offset) => void goToDeclaration(offset)}
      onRun={runTryIt}
    />
  );
}
