/** Loads the project and the packages in which a collection's members may be. No code is run. */
import { realpathSync } from "node:fs";
import { posix, resolve } from "node:path";
import ts from "typescript";
import type {
  FoundPackage,
  Search,
  Surroundings,
} from "../generator/features/collections/search.ts";
import { DEFINITION_OPTIONS } from "../generator/index.ts";
import { DEFAULT_LIBRARY, isLibrary, libraryFile } from "./libraries.ts";
import { projectOf } from "./project-files.ts";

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
    const project = projectOf(root, watched);
    const options = optionsFor(project?.options);
    const searched = (project?.files ?? [])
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
    for (const each of [...searched, ...(project?.folders ?? []), ...loaded]) watched.add(each);

    const extension = extensionIn(program, project && options);
    const outputFile = output === undefined ? undefined : program.getSourceFile(realPath(output));
    return {
      program,
      file: program.getSourceFile(root)!,
      projectFiles: project && likely.flatMap((each) => program.getSourceFile(each) ?? []),
      problem: project?.problem,
      packages,
      specifierOf({ fileName: target }) {
        imported.add(resolve(target));
        const way = posix.relative(folder, target).replace(/(\.d)?\.([cm]?)tsx?$/, extension);
        return way.startsWith("../") ? way : `./${way}`;
      },
      loadsOutput: (file) => !!outputFile && loads(file, outputFile, program.getTypeChecker()),
    };
  };
  return { search, imported, watched };
}

/** Packages are resolved to their real paths, and one of them may hold the definition. */
function realPath(path: string): string {
  try {
    return realpathSync(path).replaceAll("\\", "/");
  } catch {
    return resolve(path).replaceAll("\\", "/");
  }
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

/** How relative imports end: as the project's own do, or else in a way that its options allow. */
function extensionIn(
  program: ts.Program,
  options: ts.CompilerOptions | undefined,
): (written: string, declaration: string | undefined, format: string) => string {
  const sample = program
    .getRootFileNames()
    .flatMap((path) => program.getSourceFile(path) ?? [])
    .filter((file) => !file.isDeclarationFile)
    .flatMap(({ statements }) => statements.filter(ts.isImportDeclaration))
    .map(({ moduleSpecifier }) => (ts.isStringLiteral(moduleSpecifier) ? moduleSpecifier.text : ""))
    .find((text) => /^\.\.?\/(.*\/)?([^./]+|[^/]+\.[cm]?[jt]sx?)$/.test(text));
  const isNode =
    !options || /^Node(1[6-9]|[2-9]\d|Next)$/.test(ts.ModuleKind[options.module ?? 0]!);
  const keepsTs = sample ? /\.[cm]?tsx?$/.test(sample) : options?.allowImportingTsExtensions;
  const usesJs = sample ? /\.[cm]?jsx?$/.test(sample) : isNode;
  return (written, declaration, format) =>
    keepsTs && !declaration ? written : usesJs || keepsTs || format ? `.${format}js` : "";
}

function loads(start: ts.SourceFile, target: ts.SourceFile, checker: ts.TypeChecker): boolean {
  const reached = new Set([start]);
  for (const file of reached) {
    for (const node of file.statements) {
      const specifier = ts.isImportDeclaration(node)
        ? !node.importClause?.isTypeOnly && node.moduleSpecifier
        : ts.isExportDeclaration(node) && !node.isTypeOnly && node.moduleSpecifier;
      const next = specifier && checker.getSymbolAtLocation(specifier)?.valueDeclaration;
      if (next === target) return true;
      if (next && ts.isSourceFile(next) && !next.isDeclarationFile) reached.add(next);
    }
  }
  return false;
}
