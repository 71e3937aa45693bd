import { relative } from "node:path";
import ts from "typescript";

/** Something about a project that its owner has to mend. The message names the place. */
export class ProjectError extends Error {}

export function shownPath(path: string): string {
  return relative("", path).replaceAll("\\", "/");
}

export function problemOf({ file, start = 0, messageText }: ts.Diagnostic, path: string): string {
  const line = file ? `:${file.getLineAndCharacterOfPosition(start).line + 1}` : "";
  return `${shownPath(file?.fileName ?? path)}${line}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
}
