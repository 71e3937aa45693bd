/** Which files import which: for their types, and at run time. */
import ts from "typescript";
import { nameUsesIn } from "../base/syntax/name-uses.ts";
import { specifiersIn } from "./specifiers.ts";

/** Everything that can be reached from some starts, which are included. */
export function reachedFrom<T>(starts: Iterable<T>, next: (from: T) => Iterable<T>): Set<T> {
  const reached = new Set(starts);
  for (const each of reached) for (const other of next(each)) reached.add(other);
  return reached;
}

export function moduleAt(specifier: ts.Node, checker: ts.TypeChecker): ts.SourceFile | undefined {
  return checker.getSymbolAtLocation(specifier)?.declarations?.find(ts.isSourceFile);
}

/** Gives the files that import a file, also only for its types, or that see its globals. */
export function importersIn(program: ts.Program): (path: string) => readonly string[] {
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles().filter((each) => !isForeign(each, program));
  const importers = new Map<string, string[]>();
  for (const file of files) {
    for (const specifier of specifiersIn(file)) {
      const target = moduleAt(specifier, checker)?.fileName;
      if (!target) continue;
      if (!importers.has(target)) importers.set(target, []);
      importers.get(target)!.push(file.fileName);
    }
  }
  const everyone = files.map(({ fileName }) => fileName);
  const globals = new Set(files.filter(declaresGlobals).map(({ fileName }) => fileName));
  return (path) => (globals.has(path) ? everyone : (importers.get(path) ?? []));
}

/** Whether a file is the compiler's or an installed package's. */
export function isForeign(file: ts.SourceFile, program: ts.Program): boolean {
  return program.isSourceFileDefaultLibrary(file) || file.fileName.includes("/node_modules/");
}

export function declaresGlobals(file: ts.SourceFile): boolean {
  const isAugmentation = (each: ts.Statement): boolean =>
    ts.isModuleDeclaration(each) &&
    (ts.isStringLiteral(each.name) || !!(each.flags & ts.NodeFlags.GlobalAugmentation));
  return !ts.isExternalModule(file) || file.statements.some(isAugmentation);
}

/** For each file, the files that it loads at run time, with an import that does so. */
export type ImportGraph = ReadonlyMap<string, ReadonlyMap<string, ts.Node>>;

export function importGraphOf(program: ts.Program, files: readonly ts.SourceFile[]): ImportGraph {
  return new Map(files.map((file) => [file.fileName, loadedBy(file, program)]));
}

/**
 * The imports of `after` that `before` lacks, and that lie on a cycle. An import of a type or a
 * `const enum` vanishes when it is compiled. Once it stays, one module would start without the other.
 */
export function newCyclicImports(before: ImportGraph, after: ImportGraph): ts.Node[] {
  const reaches = (graph: ImportGraph, from: string, to: string): boolean =>
    reachedFrom([from], (path) => graph.get(path)?.keys() ?? []).has(to);
  return [...after].flatMap(([path, targets]) =>
    [...targets].flatMap(([target, node]) =>
      !before.get(path)?.has(target) && reaches(after, target, path) ? node : [],
    ),
  );
}

export function loadedBy(file: ts.SourceFile, program: ts.Program): Map<string, ts.Node> {
  const checker = program.getTypeChecker();
  const { isolatedModules, verbatimModuleSyntax } = program.getCompilerOptions();
  const loaded = new Map<string, ts.Node>();
  const uses = nameUsesIn(file);
  const isValue = (name: ts.Node): boolean => {
    const alias = checker.getSymbolAtLocation(name);
    const symbol =
      alias && alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    const isInlined = !!symbol && !isolatedModules && symbol.flags & ts.SymbolFlags.ConstEnum;
    return !symbol || (!!(symbol.flags & ts.SymbolFlags.Value) && !isInlined);
  };
  const isLoaded = (node: ts.ImportDeclaration | ts.ExportDeclaration): boolean => {
    if (ts.isExportDeclaration(node)) {
      const list = node.exportClause;
      if (node.isTypeOnly || !list || !ts.isNamedExports(list)) return !node.isTypeOnly;
      return (
        !!verbatimModuleSyntax ||
        list.elements.some((each) => !each.isTypeOnly && isValue(each.name))
      );
    }
    const clause = node.importClause;
    if (!clause || clause.phaseModifier === ts.SyntaxKind.TypeKeyword) return !clause;
    const bindings = clause.namedBindings;
    const others = !bindings ? [] : ts.isNamedImports(bindings) ? bindings.elements : [bindings];
    const names = [clause, ...others].flatMap(({ name }) => name ?? []);
    return (
      !!verbatimModuleSyntax ||
      names.some((name) => uses.get(name.text) === "value" && isValue(name))
    );
  };
  for (const node of file.isDeclarationFile ? [] : file.statements) {
    if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node)) continue;
    const target = node.moduleSpecifier && moduleAt(node.moduleSpecifier, checker);
    if (target && isLoaded(node)) loaded.set(target.fileName, node);
  }
  return loaded;
}
