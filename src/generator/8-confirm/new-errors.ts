/** Finds the errors that a rewrite adds, as opposed to those that the project had. */
import ts from "typescript";

/** "Cannot find name", with and without a suggestion, and "Cannot find namespace". */
const UNKNOWN_NAME = new Set([2304, 2552, 2503]);

interface Entry {
  readonly error: ts.Diagnostic;
  /** In the old text. */
  readonly line: number;
}

export function errorsOfFile(program: ts.Program, file: ts.SourceFile): ts.Diagnostic[] {
  const { declaration, composite } = program.getCompilerOptions();
  const syntactic = program.getSyntacticDiagnostics(file);
  if (syntactic.length > 0) return [...syntactic];
  return [
    ...program.getSemanticDiagnostics(file),
    ...(declaration || composite ? program.getDeclarationDiagnostics(file) : []),
  ].filter(({ category }) => category === ts.DiagnosticCategory.Error);
}

/**
 * Messages name types that have changed, and rewrites shift an error within its line. So an error is
 * old if the line that it comes from had one of its code or, failing that, any other. An error that
 * has moved with a table or a helper is known by its message.
 */
export function addedErrors(
  before: readonly ts.Diagnostic[],
  after: readonly ts.Diagnostic[],
  originOf: (offset: number) => number,
): ts.Diagnostic[] {
  const file = before[0]?.file;
  if (!file) return [...after];
  const entryOf = (error: ts.Diagnostic, offset: number): Entry => ({
    error,
    line: file.getLineAndCharacterOfPosition(Math.min(offset, file.text.length)).line,
  });
  const old = before.map((error) => entryOf(error, error.start ?? 0));
  let added = after.map((error) => entryOf(error, originOf(error.start ?? 0)));
  // Generated code repeats what a helper wrote once, such as the name of a type that is missing.
  const messages = new Set(before.filter(({ code }) => UNKNOWN_NAME.has(code)).map(messageOf));
  added = added.filter(({ error }) => !messages.has(messageOf(error)));
  const pair = (keyOf: (entry: Entry) => string): void => {
    added = added.filter((entry) => {
      const index = old.findIndex((each) => keyOf(each) === keyOf(entry));
      return index < 0 || old.splice(index, 1).length === 0;
    });
  };
  pair(({ error, line }) => `${error.code} ${line}`);
  pair(({ error }) => `${error.code} ${messageOf(error)}`);
  pair(({ line }) => `${line}`);
  return added.map(({ error }) => error);
}

export function lineOf({ file, start = 0 }: ts.Diagnostic): string {
  const text = file?.text ?? "";
  const end = text.indexOf("\n", start);
  return text.slice(text.lastIndexOf("\n", start) + 1, end < 0 ? undefined : end).trim();
}

export function messageOf({ messageText }: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(messageText, "\n");
}
