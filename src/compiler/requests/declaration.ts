import ts from "typescript";
import type { Span } from "../../generator/base/model/result.ts";
import type { AtOffset } from "../protocol.ts";
import type { OpenFile } from "../workspace.ts";

export function declaration(open: OpenFile, { path, offset }: AtOffset): Span | undefined {
  return declarationsAt(open, offset).find((each) => each.path === path)?.span;
}

export function declarationsAt(
  { service, file }: OpenFile,
  offset: number,
): { path: string; span: Span }[] {
  const found = service.getDefinitionAtPosition(file.fileName, offset) ?? [];
  return found.map(({ fileName, textSpan, kind }) => {
    const { start } = textSpan;
    // A module is declared by all its text, which nobody wants selected.
    const isFile =
      kind === ts.ScriptElementKind.scriptElement || (kind === "module" && start === 0);
    return { path: fileName, span: { start, end: isFile ? start : ts.textSpanEnd(textSpan) } };
  });
}
