/** Loads the project and the packages in which a collection's members may be. No code is run. */
import { posix, resolve } from "node:path";
import ts from "typescript";
import { loadedBy, reachedFrom } from "../generator/1-load/import-graph.ts";
import { specifierFor } from "../generator/1-load/specifiers.ts";
import type {
  FoundPackage,
  Search,
  Surroundings,
} from "../generator/features/collections/search.ts";
import { DEFINITION_OPTIONS } from "../generator/index.ts";
import { DEFAULT_LIBRARY, isLibrary, libraryFile } from "./libraries.ts";
import { problemOf } from "./project/error.ts";
import { realPath } from "./project/repository.ts";
import { configOf, type Config } from "./project/tsconfig.ts";

export interface SubclassSearch {
  readonly search: Search;
  /** The files that the output imports. */
  readonly imported: ReadonlySet<string>;
  /** The files and folders in which a change may add or remove a member. */
  readonly watched: ReadonlySet<string>;
}

/** Declarations cannot be imported as values, and a test's stand-ins are no members. */
const NOT_SEARCHED = /\.d\.[cm]?ts$|\.(test|spec)\.\w+$|(^|\/)__(tests|mocks)__\//;

export function subclassSearch(source: string, fileName: string, output?: string): SubclassSearch {
  const imported = new Set<string>();
  const watched = new Set<string>();

  const search = (names: readonly string[]): Surroundings => {
    const path = realPath(fileName);
    const root = /\.([cm]?ts|tsx)$/.test(path) ? path : `${path}.ts`;
    const folder = posix.dirname(root);
    const project = configOf(root, watched);
    const options = optionsFor(project?.options);
    const searched = (project?.fileNames ?? [])
      .filter((each) => each !== root && !NOT_SEARCHED.test(posix.relative(folder, each)))
      .sort();
    // Most files of a large project declare no subclass, and need not be parsed.
    const likely = searched.filter((each) => /\bextends\b/.test(ts.sys.readFile(each) ?? ""));
    const entries = names.map((name) => resolvePackage(name, root, options, watched));

    const roots = [root, ...likely, ...entries.flatMap((entry) => entry?.resolvedFileName ?? [])];
    const program = ts.createProgram(roots, options, hostFor(root, source, options));
    const packages = names.map((name, index): FoundPackage => {
      const found = entries[index]?.resolvedFileName;
      if (found === undefined)
        return { name, problem: "it is not installed, or exports no such path" };
      const entry = /\.[cm]?tsx?$/.test(found) && program.getSourceFile(found);
      return entry ? { name, entry } : { name, problem: "it has no type declarations" };
    });

    const homes = entries.flatMap((entry) =>
      entry ? `${posix.dirname(entry.resolvedFileName)}/` : [],
    );
    const loaded = program
      .getSourceFiles()
      .map((each) => each.fileName)
      .filter(
        (each) => !each.includes("/node_modules/") || homes.some((home) => each.startsWith(home)),
      );
    for (const each of [...searched, ...foldersOf(project), ...loaded]) watched.add(each);

    const examples = roots
      .flatMap((each) => program.getSourceFile(each) ?? [])
      .filter((each) => !each.isDeclarationFile);
    const outputFile = output === undefined ? undefined : program.getSourceFile(realPath(output));
    return {
      program,
      file: program.getSourceFile(root)!,
      projectFiles: project && likely.flatMap((each) => program.getSourceFile(each) ?? []),
      problem: project?.error && problemOf(project.error, project.path).replace(/\.$/, ""),
      packages,
      specifierOf({ fileName: target }) {
        imported.add(resolve(target));
        return specifierFor(target, root, examples, extensionFor(project && options));
      },
      loadsOutput: (file) => !!outputFile && loads(file, outputFile, program),
    };
  };
  return { search, imported, watched };
}

/** The folders in which a new file would join the project. */
function foldersOf(project: Config | undefined): string[] {
  const inside = (folder: string): string[] =>
    ts.sys
      .getDirectories(folder)
      .filter((name) => !/^(\.|node_modules$)/.test(name))
      .map((name) => posix.join(folder, name));
  return [...(project?.folders ?? [])].flatMap(([folder, isDeep]) =>
    isDeep ? [...reachedFrom([folder], inside)] : [folder],
  );
}

/** The project says how imports are resolved. The rest is as for any definition. */
function optionsFor(project: ts.CompilerOptions | undefined): ts.CompilerOptions {
  if (!project) return DEFINITION_OPTIONS;
  const { module, moduleResolution } = project;
  const reading = { noLib: false, noResolve: false };
  return { ...project, ...DEFINITION_OPTIONS, ...reading, module, moduleResolution };
}

function hostFor(root: string, source: string, options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createCompilerHost(options, true);
  return {
    ...host,
    getDefaultLibFileName: () => DEFAULT_LIBRARY,
    getDefaultLibLocation: () => posix.dirname(DEFAULT_LIBRARY),
    getSourceFile(path, parsing) {
      if (path === root) return ts.createSourceFile(path, source, parsing, true);
      return isLibrary(path) ? libraryFile(path) : host.getSourceFile(path, parsing);
    },
  };
}

function resolvePackage(
  name: string,
  importer: string,
  options: ts.CompilerOptions,
  watched: Set<string>,
): ts.ResolvedModuleFull | undefined {
  const host: ts.ModuleResolutionHost = {
    fileExists: (path) => (watched.add(path), ts.sys.fileExists(path)),
    readFile: (path) => ts.sys.readFile(path),
    realpath: realPath,
  };
  const mode = ts.getImpliedNodeFormatForFile(importer, undefined, host, options);
  return ts.resolveModuleName(name, importer, options, host, undefined, undefined, mode)
    .resolvedModule;
}

/** How relative imports end where the project has none to go by. */
function extensionFor(options: ts.CompilerOptions | undefined): "" | ".js" | ".ts" {
  if (options?.allowImportingTsExtensions) return ".ts";
  const isNode =
    !options || /^Node(1[6-9]|[2-9]\d|Next)$/.test(ts.ModuleKind[options.module ?? 0]!);
  return isNode ? ".js" : "";
}

function loads(start: ts.SourceFile, target: ts.SourceFile, program: ts.Program): boolean {
  const next = (path: string): Iterable<string> =>
    loadedBy(program.getSourceFile(path)!, program).keys();
  return reachedFrom(next(start.fileName), next).has(target.fileName);
}
