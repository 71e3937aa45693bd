import type { Diagnostic } from "../../generator/base/model/result.ts";
import { watchCompilerErrors } from "./compiler-errors.ts";
import { editor, MarkerSeverity, type IDisposable } from "./monaco.ts";
import { toRange } from "./ranges.ts";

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

/** Marks the compiler's errors in a model until it is told to stop. */
export function markCompilerErrors(model: editor.ITextModel): IDisposable {
  const dispose = watchCompilerErrors(model.uri.path, (errors) =>
    setMarkers(model, "compiler", errors),
  );
  return { dispose };
}
