import { resolve } from "node:path";
import ts from "typescript";
import { DEFINITION_OPTIONS } from "../generator/index.ts";
import {
  COMMON_GLOBALS,
  DEFAULT_LIBRARY,
  DOM_LIBRARY,
  isLibrary,
  libraryFile,
  needsDom,
} from "./libraries.ts";
import { readSourceFile } from "./read-file.ts";

export interface DefinitionProgram {
  readonly program: ts.Program;
  readonly file: ts.SourceFile;
  /** Absolute paths of the other files that were read, libraries aside. */
  readonly imports: readonly string[];
}

/** A bound program for one definition. With a `fileName`, its relative imports are read too. */
export function createDefinitionProgram(
  source: string,
  fileName: string | undefined,
): DefinitionProgram {
  const root = rootPath(fileName ?? "definition.ts");
  const imports = new Set<string>();
  const host = createHost(fileName !== undefined, (path) => {
    if (path === root) return source;
    if (fileName === undefined) return undefined;
    imports.add(resolve(path));
    return readImport(path);
  });

  let program = ts.createProgram([COMMON_GLOBALS, root], DEFINITION_OPTIONS, host);
  const file = program.getSourceFile(root)!;
  if (needsDom(file, program.getTypeChecker())) {
    const lib = [...(DEFINITION_OPTIONS.lib ?? []), DOM_LIBRARY];
    program = ts.createProgram([root], { ...DEFINITION_OPTIONS, lib }, host);
  }
  return { program, file, imports: [...imports] };
}

/** The compiler wants forward slashes, and skips a file without one of its own extensions. */
function rootPath(fileName: string): string {
  const path = resolve(fileName).replaceAll("\\", "/");
  return /\.([cm]?ts|tsx)$/.test(path) ? path : `${path}.ts`;
}

/** An import that cannot be read counts as missing: the generator says so where it matters. */
function readImport(path: string): string | undefined {
  try {
    const decoded = readSourceFile(path);
    return decoded.ok ? decoded.text : undefined;
  } catch {
    return undefined;
  }
}

function createHost(
  followImports: boolean,
  read: (path: string) => string | undefined,
): ts.CompilerHost {
  const files = new Map<string, ts.SourceFile>();
  return {
    getSourceFile(path, parseOptions) {
      if (isLibrary(path)) return libraryFile(path);
      if (!files.has(path)) {
        const text = read(path);
        if (text === undefined) return undefined;
        files.set(path, ts.createSourceFile(path, text, parseOptions, true));
      }
      return files.get(path);
    },
    // Packages stay unresolved, as in the playground: their declarations can run to megabytes.
    resolveModuleNameLiterals: (literals, importer, _project, options) =>
      literals.map(({ text }) =>
        followImports && ts.isExternalModuleNameRelative(text)
          ? ts.resolveModuleName(text, importer, options, ts.sys)
          : { resolvedModule: undefined },
      ),
    getDefaultLibFileName: () => DEFAULT_LIBRARY,
    getCurrentDirectory: () => process.cwd(),
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    fileExists: () => false,
    readFile: () => undefined,
    writeFile: () => {},
  };
}
