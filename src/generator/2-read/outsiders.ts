/** What code out of the compiler's sight takes from the project. */
import ts from "typescript";
import { reachedFrom } from "../1-load/import-graph.ts";
import type { Project, UnseenFile } from "../1-load/project.ts";

export interface Outsider {
  readonly file: UnseenFile;
  readonly words: ReadonlySet<string>;
  /** The exports that it may have imported. */
  readonly symbols: readonly ts.Symbol[];
}

export interface Outsiders {
  /** What the entry points of published packages export. */
  readonly published: readonly ts.Symbol[];
  readonly files: readonly Outsider[];
  /** All that either may use. */
  readonly symbols: ReadonlySet<ts.Symbol>;
}

export function outsidersOf(project: Project, program: ts.Program): Outsiders {
  const checker = program.getTypeChecker();
  const exportedBy = (
    paths: readonly string[],
    isNamed: (name: string) => boolean,
  ): ts.Symbol[] => {
    const modules = paths
      .flatMap((path) => program.getSourceFile(path) ?? [])
      .flatMap((file) => checker.getSymbolAtLocation(file) ?? []);
    const reached = reachedFrom(modules, (owner) =>
      (owner.flags & ts.SymbolFlags.Module ? checker.getExportsOfModule(owner) : [])
        .filter(({ name }) => isNamed(name))
        .map((each) => (each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each)),
    );
    return [...reached].filter(({ declarations }) => !declarations?.some(ts.isSourceFile));
  };
  const published = exportedBy(project.entryPoints, () => true);
  const files = project.unseenFiles().map((file): Outsider => {
    const words = new Set(file.text.match(/[\p{ID_Continue}$]+/gu));
    // A mock stands for a whole module, and `export *` hands one on.
    const takesAll = file.isPartlySeen || /\bexport\s*\*/.test(file.text);
    const isNamed = (name: string): boolean => takesAll || name === "default" || words.has(name);
    return { file, words, symbols: exportedBy(file.imports, isNamed) };
  });
  const symbols = new Set([...published, ...files.flatMap((each) => each.symbols)]);
  return { published, files, symbols };
}
