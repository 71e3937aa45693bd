/**
 * A file from a project comes without its tsconfig and its packages' types. So an error in it counts
 * only if it is also one under the most forgiving settings that the project may have.
 */
import type ts from "typescript";
import { scratchProgram } from "./examine/scratch-program.ts";

const LENIENT: ts.CompilerOptions = {
  strict: false,
  experimentalDecorators: true,
  useDefineForClassFields: false,
};

/** What the types of React, Node, a bundler or the project may add to the global scope. */
const PROJECT_GLOBALS = `
declare namespace JSX {
  type Element = any;
  type ElementType = any;
  interface IntrinsicElements { [tag: string]: any }
  interface IntrinsicAttributes { key?: any; ref?: any }
  interface ElementChildrenAttribute { children: {} }
}
interface Window { [name: string]: any }
interface ImportMeta { [name: string]: any }
interface ErrorConstructor { captureStackTrace(target: object, above?: Function): void }
`;

export function alsoWhenLenient(
  errors: readonly ts.Diagnostic[],
  program: ts.Program,
  file: ts.SourceFile,
): ts.Diagnostic[] {
  if (errors.length === 0) return [];
  const lenient = scratchProgram(
    program,
    new Map([
      ["/project-globals.d.ts", PROJECT_GLOBALS],
      [file.fileName, file.text],
    ]),
    { ...program.getCompilerOptions(), ...LENIENT },
  );
  const places = new Set(lenient.getSemanticDiagnostics(file).map(({ start }) => start));
  return errors.filter(({ start }) => places.has(start));
}
