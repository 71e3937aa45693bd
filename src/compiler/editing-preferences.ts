import ts from "typescript";
import type { TextEdit } from "../generator/base/model/result.ts";
import { fileNameOf, wholePathOf } from "./workspace-paths.ts";

export const FORMAT: ts.FormatCodeSettings = {
  ...ts.getDefaultFormatCodeSettings("\n"),
  indentSize: 2,
  tabSize: 2,
};

/**
 * A definition exports the same names as its generated module, so it is never offered as the source
 * of an import. It also stands alone, so it is offered no imports, unless it
 * is a file of a project.
 */
export function preferencesFor(path: string): ts.UserPreferences {
  return {
    includeCompletionsForModuleExports: true,
    includeCompletionsWithInsertText: true,
    autoImportFileExcludePatterns:
      wholePathOf(path) !== path
        ? []
        : [fileNameOf(path) === "definition.ts" ? "/**/*.ts" : "/**/definition.ts"],
    importModuleSpecifierEnding: "minimal",
    quotePreference: "auto",
  };
}

/** The edits of a code action, or `undefined` if it reaches beyond this file. */
export function editsWithin(path: string, action: ts.CodeAction): TextEdit[] | undefined {
  if (action.commands?.length || action.changes.some(({ fileName }) => fileName !== path)) {
    return undefined;
  }
  return action.changes.flatMap(({ textChanges }) =>
    textChanges.map(({ span, newText }) => ({
      start: span.start,
      end: ts.textSpanEnd(span),
      text: newText,
    })),
  );
}
