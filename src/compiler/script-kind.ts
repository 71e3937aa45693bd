import ts from "typescript";

/** Pasted code has no file name to say that it holds JSX, so the way that it parses decides. */
export function scriptKindOf(text: string): ts.ScriptKind {
  const isJsx =
    /<\/|\/>/.test(text) &&
    countErrors(text, ts.ScriptKind.TSX) < countErrors(text, ts.ScriptKind.TS);
  return isJsx ? ts.ScriptKind.TSX : ts.ScriptKind.TS;
}

function countErrors(text: string, kind: ts.ScriptKind): number {
  const file = ts.createSourceFile("pasted.ts", text, ts.ScriptTarget.Latest, false, kind);
  // The public way to these needs a whole program.
  return (file as ts.SourceFile & { parseDiagnostics: readonly unknown[] }).parseDiagnostics.length;
}
