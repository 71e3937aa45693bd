import ts from "typescript";

/** What other packages can import, by the entry point that exports it. */
export function publicSymbols(
  program: ts.Program,
  entryPoints: readonly string[],
): Map<ts.Symbol, ts.SourceFile> {
  const checker = program.getTypeChecker();
  const found = new Map<ts.Symbol, ts.SourceFile>();
  const visit = (module: ts.Symbol, entry: ts.SourceFile): void => {
    for (const exported of checker.getExportsOfModule(module)) {
      const isAlias = exported.flags & ts.SymbolFlags.Alias;
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
      if (found.has(symbol)) continue;
      found.set(symbol, entry);
      if (symbol.flags & ts.SymbolFlags.Module) visit(symbol, entry);
    }
  };
  for (const entry of entryPoints.flatMap((path) => program.getSourceFile(path) ?? [])) {
    const module = checker.getSymbolAtLocation(entry);
    if (module) visit(module, entry);
  }
  return found;
}
