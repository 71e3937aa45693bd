import { unionToEnum } from "../../generator/features/refactors/union-to-enum.ts";
import type { Fix, Span } from "../../generator/base/model/result.ts";
import { editsWithin, FORMAT, preferencesFor } from "../editing-preferences.ts";
import type { Params } from "../protocol.ts";
import type { OpenFile } from "../workspace.ts";
import { generatorDiagnostics } from "./generate.ts";

export function quickFixes(open: OpenFile, params: Params<"quickFixes">): Fix[] {
  const touches = ({ start, end }: Span): boolean => start <= params.end && params.start <= end;
  const found = params.isDefinition ? generatorDiagnostics(open).filter(touches) : [];
  const refactor = unionToEnum(open.program, open.file, params.start);
  const fixes = [
    ...found.flatMap((diagnostic) => diagnostic.fixes),
    ...(refactor ? [refactor] : []),
    ...compilerFixes(open, touches),
  ];
  return fixes.filter(
    (fix, index) => fixes.findIndex(({ title }) => title === fix.title) === index,
  );
}

/** With a whole broken file selected, fixes for every error would take long and help nobody. */
const MAX_ERRORS = 10;

function compilerFixes({ service, file }: OpenFile, touches: (span: Span) => boolean): Fix[] {
  const path = file.fileName;
  return [...service.getSyntacticDiagnostics(path), ...service.getSemanticDiagnostics(path)]
    .map(({ code, start = 0, length = 0 }) => ({ code, start, end: start + length }))
    .filter(touches)
    .slice(0, MAX_ERRORS)
    .flatMap(({ code, start, end }) =>
      service.getCodeFixesAtPosition(path, start, end, [code], FORMAT, preferencesFor(path)),
    )
    .flatMap((action) => {
      const edits = editsWithin(path, action);
      return edits?.length ? [{ title: action.description, edits }] : [];
    });
}
