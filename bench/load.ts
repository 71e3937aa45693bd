import ts from "typescript";
import { generate, type GenerateOptions } from "../src/node/index.ts";

/** A function that runs a module and returns its exports. */
export function compiled<Exports>(code: string): () => Exports {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(code, { compilerOptions });
  return new Function(`const exports = {};\n${outputText}\nreturn exports;`) as () => Exports;
}

/** The same for what a definition generates. */
export function loaderOf<Exports>(source: string, options?: GenerateOptions): () => Exports {
  const { code, diagnostics } = generate(source, options);
  if (code === undefined) throw new Error(diagnostics[0]?.message);
  return compiled(code);
}
