/** Finds what only dropped code used, such as a row's interface or a local `assertNever`. */
import ts from "typescript";
import type { Analysis } from "../5-analyse/site/analysis.ts";
import { isExported, isInside, isReference, walk } from "../base/syntax/nodes.ts";

/** The statements of a file that nothing uses any more. */
export function leftoversIn(file: ts.SourceFile, analysis: Analysis): ts.Node[] {
  const dropped = analysis.plan.dropped.filter((node) => node.getSourceFile() === file);
  const found = new Set<ts.Node>();
  for (const root of dropped) {
    walk(root, (node) => {
      if (!ts.isIdentifier(node) || !isReference(node)) return;
      const [declaration, other] = analysis.checker.getSymbolAtLocation(node)?.declarations ?? [];
      if (!declaration || other || declaration.getSourceFile() !== file || isExported(declaration))
        return;
      const canGo =
        ts.isFunctionDeclaration(declaration) ||
        ts.isInterfaceDeclaration(declaration) ||
        ts.isTypeAliasDeclaration(declaration);
      if (!canGo || !declaration.name || isInside(declaration, root)) return;
      const isGone = (use: ts.Node): boolean =>
        [...dropped, declaration].some((each) => isInside(use, each));
      const uses = analysis.definition.references.to(declaration.name, file);
      if (uses.every(isGone) && !isGroup(declaration, analysis)) found.add(declaration);
    });
  }
  return [...found];
}

function isGroup(declaration: ts.Node, { plan }: Analysis): boolean {
  return [...plan.folds.values()].some(({ groups }) =>
    groups.some(({ statement }) => statement === declaration),
  );
}
