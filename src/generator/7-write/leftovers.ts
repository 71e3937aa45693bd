/** Finds what only dropped code used, such as a row's interface or `assertNever`. */
import ts from "typescript";
import type { Site } from "../5-analyse/site/site.ts";
import { isExported, isInside, isReference, walk } from "../base/syntax/nodes.ts";

/** The statements and import specifiers of a file that nothing uses any more. */
export function leftoversIn(file: ts.SourceFile, site: Site): ts.Node[] {
  const dropped = site.plan.dropped.filter((node) => node.getSourceFile() === file);
  const found = new Set<ts.Node>();
  for (const root of dropped) {
    walk(root, (node) => {
      if (!ts.isIdentifier(node) || !isReference(node)) return;
      const [declaration, other] = site.checker.getSymbolAtLocation(node)?.declarations ?? [];
      if (!declaration || other || declaration.getSourceFile() !== file || isExported(declaration))
        return;
      const canGo =
        ts.isFunctionDeclaration(declaration) ||
        ts.isInterfaceDeclaration(declaration) ||
        ts.isTypeAliasDeclaration(declaration) ||
        ts.isImportSpecifier(declaration);
      if (!canGo || !declaration.name || isInside(declaration, root)) return;
      const isGone = (use: ts.Node): boolean =>
        [...dropped, declaration].some((each) => isInside(use, each));
      const uses = site.definition.references.to(declaration.name, file);
      if (uses.every(isGone) && !isGroup(declaration, site)) found.add(declaration);
    });
  }
  return [...found];
}

function isGroup(declaration: ts.Node, { plan }: Site): boolean {
  return [...plan.folds.values()].some(({ groups }) =>
    groups.some(({ statement }) => statement === declaration),
  );
}
