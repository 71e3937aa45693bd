import { compiler, type CompilerError } from "../../compiler/client.ts";
import { folderOf } from "../../compiler/workspace-paths.ts";
import type { Diagnostic } from "../../generator/result.ts";
import { editor, MarkerSeverity, type IDisposable } from "./monaco.ts";
import { toRange } from "./ranges.ts";

/** Long enough that a word being typed is not underlined at each letter. */
const PAUSE_MS = 250;

const SEVERITIES = {
  error: MarkerSeverity.Error,
  warning: MarkerSeverity.Warning,
  notice: MarkerSeverity.Info,
} as const;

export function setMarkers(
  model: editor.ITextModel,
  owner: "compiler" | "generator",
  diagnostics: readonly Diagnostic[],
): void {
  const markers = diagnostics.map((diagnostic) => ({
    ...toRange(model, diagnostic),
    severity: SEVERITIES[diagnostic.severity],
    message: diagnostic.message,
    code: diagnostic.code,
  }));
  editor.setModelMarkers(model, owner, markers);
}

/** Marks the compiler's errors in a model, again whenever a file that it could import changes. */
export function watchCompilerErrors(model: editor.ITextModel): IDisposable {
  const { path } = model.uri;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const check = async (): Promise<void> => {
    const version = model.getVersionId();
    const diagnostics = await compiler
      .request("diagnostics", { path }, "editor")
      .catch((error: CompilerError): Diagnostic[] => {
        const place = { start: 0, end: 0, line: 1, column: 1, fixes: [] };
        return [{ ...place, severity: "error", code: error.reason, message: error.message }];
      });
    if (diagnostics && !model.isDisposed() && model.getVersionId() === version) {
      setMarkers(model, "compiler", diagnostics);
    }
  };
  const schedule = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => void check(), PAUSE_MS);
  };

  const stop = compiler.onFileChange((changed) => changed.startsWith(folderOf(path)) && schedule());
  schedule();
  return {
    dispose(): void {
      stop();
      clearTimeout(timer);
    },
  };
}
