/**
 * An import of a type or a `const enum` vanishes when it is compiled. Once it brings in a class or an
 * object it stays, and must not close a cycle, in which one module would start without the other.
 */
import ts from "typescript";
import { nameUsesIn } from "../base/syntax/name-uses.ts";

/** For each file, the files that it loads at run time, with an import that does so. */
export type ImportGraph = ReadonlyMap<string, ReadonlyMap<string, ts.Node>>;

export function importGraphOf(program: ts.Program, files: readonly ts.SourceFile[]): ImportGraph {
  return new Map(files.map((file) => [file.fileName, loadedBy(file, program)]));
}

/** The imports of `after` that `before` lacks, and that lie on a cycle. */
export function newCyclicImports(before: ImportGraph, after: ImportGraph): ts.Node[] {
  const reaches = (graph: ImportGraph, from: string, to: string): boolean => {
    const seen = new Set([from]);
    for (const path of seen) for (const next of graph.get(path)?.keys() ?? []) seen.add(next);
    return seen.has(to);
  };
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
    const target =
      node.moduleSpecifier && checker.getSymbolAtLocation(node.moduleSpecifier)?.valueDeclaration;
    if (target && ts.isSourceFile(target) && isLoaded(node)) loaded.set(target.fileName, node);
  }
  return loaded;
}
