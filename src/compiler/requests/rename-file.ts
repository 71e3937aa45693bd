import ts from "typescript";
import type { TextEdit } from "../../generator/base/model/result.ts";
import { FORMAT } from "../editing-preferences.ts";
import type { Params } from "../protocol.ts";
import type { OpenFile } from "../workspace.ts";
import { partPath } from "../workspace-paths.ts";

export function renameFile(open: OpenFile, params: Params<"renameFile">): TextEdit[] {
  return importEdits(open.service, params).get(params.path) ?? [];
}

/** By the path of the file that they change. */
export function importEdits(
  service: ts.LanguageService,
  { path, from, to }: Params<"renameFile">,
): Map<string, TextEdit[]> {
  const changes = service.getEditsForFileRename(
    partPath(path, from),
    partPath(path, to),
    FORMAT,
    {},
  );
  return new Map(
    changes.map(({ fileName, textChanges }) => [
      fileName,
      textChanges.map(({ span, newText }) => ({
        start: span.start,
        end: ts.textSpanEnd(span),
        text: newText,
      })),
    ]),
  );
}
