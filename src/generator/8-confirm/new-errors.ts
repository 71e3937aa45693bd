/** Finds the errors that a migration adds, as opposed to those that the project had. */
import ts from "typescript";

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
 * Lines move and messages name types that have changed. So an error is old if one of its code had
 * the same line of text, or else the same message, or else stood on a line that has been rewritten.
 */
export function addedErrors(
  before: readonly ts.Diagnostic[],
  after: readonly ts.Diagnostic[],
): ts.Diagnostic[] {
  let old = [...before];
  let added = [...after];
  const pair = (keyOf: (error: ts.Diagnostic) => string): void => {
    const keys = old.map(keyOf);
    const isPaired = new Set<number>();
    added = added.filter((error) => {
      const key = keyOf(error);
      const index = keys.findIndex((each, at) => each === key && !isPaired.has(at));
      isPaired.add(index);
      return index < 0;
    });
    old = old.filter((_, index) => !isPaired.has(index));
  };
  pair((error) => `${error.code} ${lineOf(error)}`);
  pair((error) => `${error.code} ${messageOf(error)}`);
  const text = after[0]?.file?.text ?? "";
  old = old.filter((error) => !text.includes(lineOf(error)));
  pair((error) => `${error.code}`);
  return added;
}

export function lineOf({ file, start = 0 }: ts.Diagnostic): string {
  const text = file?.text ?? "";
  const end = text.indexOf("\n", start);
  return text.slice(text.lastIndexOf("\n", start) + 1, end < 0 ? undefined : end).trim();
}

export function messageOf({ messageText }: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(messageText, "\n");
}
