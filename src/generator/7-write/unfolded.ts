/** Finds what a target that writes only enums would leave behind. */
import ts from "typescript";
import type { Unfolded } from "../6-emit/emitter.ts";
import type { Described } from "../base/model/model.ts";
import type { Span } from "../base/model/result.ts";

/** What an enum, a table or a helper names is part of these, unless it is an exported value. */
export function unfoldedIn(
  file: ts.SourceFile,
  enums: readonly Described[],
  tagged: readonly Unfolded[],
): Unfolded[] {
  const folded = new Set([
    ...enums.flatMap(({ model, additions: { fields, methods, groups } }) => [
      model.name,
      ...[...fields, ...methods].map(({ origin }) => origin),
      ...groups.map(({ name }) => name),
    ]),
    ...tagged.map(({ name }) => name),
  ]);
  const all = piecesOf(file.statements, folded);
  const byName = new Map<string, Piece[]>();
  for (const piece of all) byName.set(piece.name, [...(byName.get(piece.name) ?? []), piece]);
  const used = new Set(folded);
  const visit = (node: ts.Node): void =>
    ts.isIdentifier(node) ? void used.add(node.text) : ts.forEachChild(node, visit);
  for (const name of used) for (const { node } of byName.get(name) ?? []) visit(node);

  const isLeft = ({ name, node }: Piece): boolean => {
    const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
    const isExported =
      ts.getCombinedModifierFlags(node as ts.Declaration) & ts.ModifierFlags.Export;
    return !folded.has(name) && (!used.has(name) || (isExported !== 0 && !isType));
  };
  const left = all.filter(isLeft).map(({ name, span }): Unfolded => ({
    kind: name ? "declaration" : "statement",
    name,
    span,
  }));
  return [...tagged, ...left];
}

interface Piece {
  readonly name: string;
  readonly span: Span;
  readonly node: ts.Node;
}

function piecesOf(statements: readonly ts.Node[], folded: ReadonlySet<string>): Piece[] {
  return statements.flatMap((node): Piece[] => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isEmptyStatement(node))
      return [];
    if (ts.isExportAssignment(node) && ts.isIdentifier(node.expression)) return [];
    if (ts.isVariableStatement(node)) return piecesOf(node.declarationList.declarations, folded);
    if (ts.isModuleDeclaration(node) && node.body && !folded.has(node.name.text))
      return piecesOf(ts.isModuleBlock(node.body) ? node.body.statements : [node.body], folded);
    const { name } = node as ts.NamedDeclaration;
    const own = name && ts.isIdentifier(name) ? name : undefined;
    const place = own ?? node;
    return [{ name: own?.text ?? "", span: { start: place.getStart(), end: place.end }, node }];
  });
}
