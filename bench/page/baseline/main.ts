/** The baseline: one stock Monaco editor with its own TypeScript worker, and nothing else. */
import * as monaco from "monaco-editor";
import EditorWorker from "monaco-editor/editor/editor.worker?worker";
import TypeScriptWorker from "monaco-editor/languages/features/typescript/ts.worker?worker";
import definition from "../../../src/app/playground/examples/samples/user-state/definition.ts?raw";

self.MonacoEnvironment = {
  getWorker: (_id, label) => (label === "typescript" ? new TypeScriptWorker() : new EditorWorker()),
};

const model = monaco.editor.createModel(definition, "typescript", monaco.Uri.file("/a.ts"));
monaco.editor.create(document.getElementById("editor")!, { model, editContext: false });

/** Asks at once, without the half second that Monaco waits after an edit. */
async function diagnose(): Promise<void> {
  const worker = await (await monaco.typescript.getTypeScriptWorker())(model.uri);
  await worker.getSyntacticDiagnostics(model.uri.toString());
  await worker.getSemanticDiagnostics(model.uri.toString());
  dispatchEvent(new Event("diagnosed"));
}

// Monaco sets the language up a moment after its first model is made, and says so by throwing.
const isSetUp = (): Promise<unknown> => monaco.typescript.getTypeScriptWorker().catch(() => false);
async function start(): Promise<void> {
  while (!(await isSetUp())) await new Promise((resolve) => setTimeout(resolve));
  await diagnose();
  // After the listener that sends the edit to the worker.
  model.onDidChangeContent(() => void diagnose());
}
void start();
