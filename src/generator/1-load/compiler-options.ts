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
