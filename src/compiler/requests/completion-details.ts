import ts from "typescript";
import { documentationOf } from "../documentation.ts";
import { editsWithin, FORMAT, preferencesFor } from "../editing-preferences.ts";
import type { CompletionDetails, Params } from "../protocol.ts";
import type { OpenFile } from "../workspace.ts";

export function completionDetails(
  { service }: OpenFile,
  { path, offset, name, source, data }: Params<"completionDetails">,
): CompletionDetails | undefined {
  const details = service.getCompletionEntryDetails(
    path,
    offset,
    name,
    FORMAT,
    source,
    preferencesFor(path),
    data as ts.CompletionEntryData | undefined,
  );
  if (!details) return undefined;
  return {
    signature: ts.displayPartsToString(details.displayParts),
    documentation: documentationOf(details),
    edits: (details.codeActions ?? []).flatMap((action) => editsWithin(path, action) ?? []),
  };
}
