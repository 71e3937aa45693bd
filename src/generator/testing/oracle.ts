/** Compiles and runs a definition and its output, which must then agree. */
import { posix } from "node:path";
import { formatWithOptions } from "node:util";
import ts from "typescript";
import { expect } from "vitest";
import { generate, type GenerateOptions } from "../../node/index.ts";
import { COMMON_GLOBALS, DEFAULT_LIBRARY, libraryFile } from "../../node/libraries.ts";
import { splitFiles } from "../../text/joined-text.ts";
import { DEFINITION_OPTIONS } from "../1-load/compiler-options.ts";

/** The options that generated code promises to compile under. */
export const STRICTEST: ts.CompilerOptions = {
  erasableSyntaxOnly: true,
  isolatedDeclarations: true,
  declaration: true,
  noImplicitOverride: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  exactOptionalPropertyTypes: true,
};

export function errorsIn(text: string, options: ts.CompilerOptions = STRICTEST): string[] {
  const path = "/module.ts";
  const program = ts.createProgram(
    [COMMON_GLOBALS, path],
    { ...DEFINITION_OPTIONS, ...options },
    {
      getSourceFile: (name, parsing) =>
        name === path ? ts.createSourceFile(name, text, parsing, true) : libraryFile(name),
      getDefaultLibFileName: () => DEFAULT_LIBRARY,
      getCurrentDirectory: () => "/",
      getCanonicalFileName: (name) => name,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => "\n",
      fileExists: () => false,
      readFile: () => undefined,
      writeFile: () => {},
    },
  );
  const file = program.getSourceFile(path)!;
  const errors = [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...(options.declaration ? program.getDeclarationDiagnostics(file) : []),
  ];
  return errors.map(({ start = 0, code, messageText }) => {
    const line = text.split("\n")[file.getLineAndCharacterOfPosition(start).line]!.trim();
    return `TS${code} ${ts.flattenDiagnosticMessageText(messageText, " ")} at: ${line}`;
  });
}

export function run(text: string) {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(text, { compilerOptions });
  const printed: string[] = [];
  const log = (...values: unknown[]) => printed.push(formatWithOptions({ depth: 9 }, ...values));
  const exports = {};
  new Function("exports", "console", outputText)(exports, { log });
  return { exports, printed };
}

/** What the file main.ts of a joined text prints. */
export function runFiles(text: string): string[] {
  const files = new Map(splitFiles(text)!.map((part) => [part.name, part.text]));
  const modules = new Map<string, object>();
  const printed: string[] = [];
  const log = (...values: unknown[]) => printed.push(formatWithOptions({ depth: 9 }, ...values));
  const load = (name: string): object => {
    if (modules.has(name)) return modules.get(name)!;
    modules.set(name, {});
    const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
    const { outputText } = ts.transpileModule(files.get(name)!, { compilerOptions });
    const require = (specifier: string) => {
      const stem = posix.join(posix.dirname(name), specifier).replace(/\.[jt]s$/, "");
      return load(files.has(`${stem}.ts`) ? `${stem}.ts` : `${stem}/index.ts`);
    };
    new Function("exports", "require", "console", outputText)(modules.get(name), require, { log });
    return modules.get(name)!;
  };
  load("main.ts");
  return printed;
}

/** Generates, and fails unless the output compiles under the strictest options. */
export function generated(source: string, options = STRICTEST, output?: GenerateOptions) {
  const result = generate(source, output);
  expect(result.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const errors = errorsIn(result.code!, options);
  expect(errors, `${result.code}\n${errors.join("\n")}`).toEqual([]);
  const codes = result.diagnostics.map(({ code }) => code);
  return { ...result, code: result.code!, codes, ...run(result.code!) };
}

/** Like `generated`, and the output must print what the definition prints. */
export function agreeing(source: string, options = STRICTEST, output?: GenerateOptions) {
  const raw = run(source);
  expect(raw.printed.length, "A sample must print something.").toBeGreaterThan(0);
  const result = generated(source, options, output);
  expect(result.printed, result.code).toEqual(raw.printed);
  return result;
}
