import ts from "typescript";

/** How a definition is compiled, wherever it comes from. */
export const DEFINITION_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  // A definition that exports nothing must not merge with globals such as `Request`.
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ["lib.es2022.d.ts"],
  types: [],
  jsx: ts.JsxEmit.Preserve,
  strict: true,
  skipLibCheck: true,
};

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
