import { resolve } from "node:path";
import ts from "typescript";
import { scriptKindOf } from "../generator/1-load/compiler-options.ts";
import { specifiersInText } from "../generator/1-load/specifiers.ts";
import { DEFINITION_OPTIONS } from "../generator/index.ts";
import {
  COMMON_GLOBALS,
  DEFAULT_LIBRARY,
  DOM_LIBRARY,
  isLibrary,
  libraryFile,
  needsDom,
} from "./libraries.ts";
import { configOf } from "./project/tsconfig.ts";
import { readSourceFile } from "./read-file.ts";

export interface DefinitionProgram {
  readonly program: ts.Program;
  readonly file: ts.SourceFile;
  /** Absolute paths of the files that its imports read or looked for. */
  readonly dependencies: readonly string[];
}

const NO_DISK = { fileExists: (): boolean => false, readFile: (): undefined => undefined };

/** A bound program for one definition. With a `fileName`, its relative imports are read too. */
export function createDefinitionProgram(
  source: string,
  fileName: string | undefined,
): DefinitionProgram {
  const root = rootPath(fileName ?? "definition.ts");
  const dependencies = new Set<string>();
  const disk: ts.ModuleResolutionHost = {
    fileExists(path) {
      dependencies.add(resolve(path));
      return ts.sys.fileExists(path);
    },
    readFile(path) {
      dependencies.add(resolve(path));
      return readImport(path);
    },
  };
  const kind = /\.([cm]?ts|tsx)$/.test(fileName ?? "") ? undefined : scriptKindOf(source);
  const aliases = fileName === undefined ? {} : aliasesFor(root, source, dependencies);
  const host = createHost({ root, source, kind, aliases }, fileName === undefined ? NO_DISK : disk);

  let program = ts.createProgram([COMMON_GLOBALS, root], DEFINITION_OPTIONS, host);
  const file = program.getSourceFile(root)!;
  if (needsDom(file, program.getTypeChecker())) {
    const lib = [...(DEFINITION_OPTIONS.lib ?? []), DOM_LIBRARY];
    program = ts.createProgram([root], { ...DEFINITION_OPTIONS, lib }, host);
  }
  return { program, file, dependencies: [...dependencies] };
}

/** Makes the compiler usable again after a stack overflow. Any other error is thrown on. */
export function recoverFromOverflow(error: unknown): void {
  if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error;
  // The parser and the binder keep module-level state, which only a finished run clears.
  createDefinitionProgram("", undefined);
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

/** How the tsconfig around a definition lets it name its neighbours. */
function aliasesFor(root: string, source: string, touched: Set<string>): ts.CompilerOptions {
  const hasBareImport = specifiersInText(source).some(
    (text) => !ts.isExternalModuleNameRelative(text),
  );
  const { paths, baseUrl, pathsBasePath } =
    (hasBareImport && configOf(root, touched)?.options) || {};
  return { ...(paths && { paths, pathsBasePath }), ...(baseUrl && { baseUrl }) };
}

interface Root {
  readonly root: string;
  readonly source: string;
  readonly kind: ts.ScriptKind | undefined;
  readonly aliases: ts.CompilerOptions;
}

function createHost(
  { root, source, kind, aliases }: Root,
  disk: ts.ModuleResolutionHost,
): ts.CompilerHost {
  const withoutPackages: ts.ModuleResolutionHost = {
    ...disk,
    fileExists: (path) =>
      !path.includes("/node_modules/") && !path.endsWith("/package.json") && disk.fileExists(path),
  };
  const files = new Map<string, ts.SourceFile>();
  return {
    getSourceFile(path, parseOptions) {
      if (isLibrary(path)) return libraryFile(path);
      if (!files.has(path)) {
        const text = path === root ? source : disk.readFile(path);
        if (text === undefined) return undefined;
        files.set(
          path,
          ts.createSourceFile(path, text, parseOptions, true, path === root ? kind : undefined),
        );
      }
      return files.get(path);
    },
    // Packages stay unresolved, as in the playground: their declarations can run to megabytes.
    resolveModuleNameLiterals: (literals, importer, _project, options) =>
      literals.map(({ text }) =>
        ts.isExternalModuleNameRelative(text)
          ? ts.resolveModuleName(text, importer, options, disk)
          : aliases.paths || aliases.baseUrl
            ? ts.resolveModuleName(text, importer, { ...options, ...aliases }, withoutPackages)
            : { resolvedModule: undefined },
      ),
    getDefaultLibFileName: () => DEFAULT_LIBRARY,
    getCurrentDirectory: () => process.cwd(),
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    ...NO_DISK,
    writeFile: () => {},
  };
}
