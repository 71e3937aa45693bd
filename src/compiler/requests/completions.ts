import ts from "typescript";
import { FORMAT, preferencesFor } from "../editing-preferences.ts";
import type { Completion, Params } from "../protocol.ts";
import { tagCompletions } from "../tag-completions.ts";
import type { OpenFile } from "../workspace.ts";

export function completions(
  { service, file }: OpenFile,
  { path, offset, trigger }: Params<"completions">,
): Completion[] {
  const tags = tagCompletions(file, offset);
  if (tags.length > 0 || trigger === " ") return tags;
  const options = {
    ...preferencesFor(path),
    triggerCharacter: trigger as ts.CompletionsTriggerCharacter | undefined,
  };
  const info = service.getCompletionsAtPosition(path, offset, options, FORMAT);
  return (info?.entries ?? []).map((entry) => {
    const span = entry.replacementSpan;
    return {
      name: entry.name,
      kind: entry.kind,
      sortText: entry.sortText,
      insertText: entry.insertText,
      filterText: entry.filterText,
      source: entry.source,
      data: entry.data,
      replaces: span && { start: span.start, end: ts.textSpanEnd(span) },
      deprecated: entry.kindModifiers?.includes("deprecated"),
    };
  });
}
