/**
 * What comes from a missing module is `any`, but what is built on it is merely wrong: a subclass
 * lacks its base's members, and an inferred type is `unknown`. Errors about such code prove nothing.
 */
import ts from "typescript";
import { isReference, walk } from "../generator/base/syntax/nodes.ts";

const ANY_MEANING =
  ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;

/** Gives a test of whether the code at an error leads, through declarations, to one of `missing`. */
export function restsOnMissing(
  missing: readonly ts.Diagnostic[],
  file: ts.SourceFile,
  checker: ts.TypeChecker,
): (error: ts.Diagnostic) => boolean {
  const isMissing = (node: ts.Node): boolean =>
    missing.some(({ start = -1 }) => node.pos <= start && start < node.end);
  const known = new Map<ts.Node, ts.Node[]>();
  return ({ start = 0 }) => {
    const reached = new Set([subjectAt(file, start)]);
    for (const node of reached) {
      if (isMissing(node)) return true;
      if (!known.has(node)) known.set(node, sourcesOf(node, checker));
      for (const source of known.get(node)!) reached.add(source);
    }
    return false;
  };
}

/** The code whose types an error is about: the owner of a property, or else the whole statement. */
function subjectAt(file: ts.SourceFile, offset: number): ts.Node {
  const innermost = (node: ts.Node): ts.Node =>
    node.forEachChild((child) =>
      child.pos <= offset && offset < child.end ? innermost(child) : undefined,
    ) ?? node;
  const node = innermost(file);
  if (node.parent && ts.isPropertyAccessExpression(node.parent) && node.parent.name === node)
    return node.parent.expression;
  const whole = ts.findAncestor(node, (each) => ts.isStatement(each) || ts.isClassElement(each));
  // A member must fit the base class, which it need not name.
  return whole && ts.isClassElement(whole) ? whole.parent : (whole ?? node);
}

/** The code in the same file that gives the names in a node their types. */
function sourcesOf(root: ts.Node, checker: ts.TypeChecker): ts.Node[] {
  const sources: ts.Node[] = [];
  walk(root, (node) => {
    if (node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword)
      sources.push(ts.findAncestor(node, ts.isClassLike) ?? node);
    if (ts.isReturnStatement(node))
      sources.push(ts.findAncestor(node, ts.isFunctionLike)?.type ?? node);
    if (!ts.isIdentifier(node) || !isReference(node)) return;
    for (const each of checker.resolveName(node.text, node, ANY_MEANING, true)?.declarations ?? [])
      if (each.getSourceFile() === root.getSourceFile()) sources.push(typeSourceOf(each));
  });
  return sources;
}

function typeSourceOf(declaration: ts.Declaration): ts.Node {
  const imported = ts.findAncestor(declaration, ts.isImportDeclaration);
  if (imported) return imported;
  const whole = ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : declaration;
  if (!ts.isParameter(whole) && !ts.isVariableDeclaration(whole)) return whole;
  // A callback's parameter and a loop's variable take their types from the code around them.
  return whole.type ?? whole.initializer ?? ts.findAncestor(whole, ts.isStatement) ?? whole;
}
