import ts from "typescript";
import { checkDepth, withinStack } from "../../generator/1-load/depth.ts";
import { Reporter } from "../../generator/base/diagnostics/reporter.ts";
import { ProjectError, shownPath } from "./error.ts";

/** Parses one of the project's own files. One that is too deep to search stops the migration. */
export function parseOwnFile(
  path: string,
  text: string,
  parsing: ts.ScriptTarget | ts.CreateSourceFileOptions,
): ts.SourceFile {
  const overflow = new Reporter(ts.createSourceFile(path, "", parsing));
  const file = withinStack(overflow, () => ts.createSourceFile(path, text, parsing, true));
  const reporter = file ? new Reporter(file) : overflow;
  if (file) checkDepth(file, reporter);
  const [fault] = reporter.diagnostics;
  if (fault) throw new ProjectError(`${shownPath(path)}:${fault.line}: ${fault.message}`);
  return file!;
}
