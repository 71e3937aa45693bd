import ts from "typescript";

/** Runs a generated module and returns its exports. `imports` stands in for what it imports. */
export function evaluate(code: string | undefined, imports: Record<string, unknown> = {}) {
  if (code === undefined) throw new Error("Nothing was generated.");
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(code, { compilerOptions });
  const exports = {};
  new Function("exports", "require", outputText)(exports, (name: string) => imports[name]);
  return exports;
}
