import ts from "typescript";
import { DEFINITION_OPTIONS } from "../../../1-load/compiler-options.ts";

const PATH = "/definition.ts";
const disk = ts.createCompilerHost(DEFINITION_OPTIONS);
const libraries = new Map<string, ts.SourceFile | undefined>();

export function compile(text: string) {
  const program = ts.createProgram([PATH], DEFINITION_OPTIONS, {
    ...disk,
    getSourceFile(path, options) {
      if (path === PATH) return ts.createSourceFile(path, text, options, true);
      if (!libraries.has(path)) libraries.set(path, disk.getSourceFile(path, options));
      return libraries.get(path);
    },
  });
  const file = program.getSourceFile(PATH)!;
  const errors = [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ];
  return {
    program,
    file,
    errors: errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
  };
}

/** Runs a module and returns what it exports. */
export function run(text: string): Record<string, unknown> {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
  const exports = {};
  new Function("exports", ts.transpileModule(text, { compilerOptions }).outputText)(exports);
  return exports;
}
