import ts from "typescript";
import { generate } from "../src/node/index.ts";

/** Generates a definition, and gives a function that runs the result and returns its exports. */
export function loaderOf<Exports>(source: string): () => Exports {
  const { code, diagnostics } = generate(source);
  if (code === undefined) throw new Error(diagnostics[0]?.message);
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(code, { compilerOptions });
  return new Function(`const exports = {};\n${outputText}\nreturn exports;`) as () => Exports;
}
