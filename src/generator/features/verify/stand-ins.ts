/**
 * Tells which missing modules and globals some code may depend on. A run cannot tell: a stand-in
 * does not notice an `if`, and a constant made from one looks like any other.
 */
import ts from "typescript";
import type { EnumTypes } from "../../2-read/enum-types.ts";
import { isReference, walk } from "../../base/syntax/nodes.ts";
import { topLevelOf } from "../value-objects/uses/reach.ts";
import { HOST_NAMES, isImportMeta, isSpecifier } from "./runnable.ts";

/** The names of what is missing, for the code at a node and all that it leads to. */
export type StandInsOf = (start: ts.Node) => string[];

interface Mentions {
  readonly missing: ReadonlySet<string>;
  /** The statements that declare the names. */
  readonly statements: ReadonlySet<ts.Node>;
}

export function standInFinder(file: ts.SourceFile, { checker }: EnumTypes): StandInsOf {
  const known = new Map<ts.Node, Mentions>();
  function mentionsIn(root: ts.Node): Mentions {
    if (!known.has(root)) known.set(root, findMentions(root, checker));
    return known.get(root)!;
  }
  if (mentionsIn(file).missing.size === 0) return () => [];

  // A statement that declares nothing is there for its effect, which may be on any variable it names.
  const effects = file.statements.filter(
    (each) =>
      ts.isExpressionStatement(each) ||
      ts.isIfStatement(each) ||
      ts.isIterationStatement(each, true) ||
      ts.isTryStatement(each) ||
      ts.isSwitchStatement(each) ||
      ts.isBlock(each),
  );
  return (start) => {
    const reached = new Set([start]);
    const missing = new Set<string>();
    for (const node of reached) {
      const mentions = mentionsIn(node);
      for (const name of mentions.missing) missing.add(name);
      for (const statement of mentions.statements) reached.add(statement);
      if (!ts.isVariableStatement(node)) continue;
      for (const effect of effects)
        if (mentionsIn(effect).statements.has(node)) reached.add(effect);
    }
    return [...missing];
  };
}

function findMentions(root: ts.Node, checker: ts.TypeChecker): Mentions {
  const missing = new Set<string>();
  const statements = new Set<ts.Node>();
  const file = root.getSourceFile();
  walk(root, (node) => {
    if (isErased(node) || ts.isImportDeclaration(node)) return false;
    if (isSpecifier(node)) missing.add(node.text);
    if (isImportMeta(node)) missing.add("import.meta");
    if (!ts.isIdentifier(node) || !isReference(node)) return true;
    const symbol = checker.resolveName(
      node.text,
      node,
      ts.SymbolFlags.Value | ts.SymbolFlags.Alias,
      true,
    );
    const own = (symbol?.declarations ?? []).filter((each) => each.getSourceFile() === file);
    const isGiven = own.some(
      (each) => !(ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Ambient),
    );
    if (!isGiven && HOST_NAMES.has(node.text)) missing.add(node.text);
    for (const declaration of own) {
      const statement = topLevelOf(declaration);
      if (ts.isImportDeclaration(statement))
        missing.add((statement.moduleSpecifier as ts.StringLiteral).text);
      // A parameter or a local variable leads nowhere new.
      else if (!ts.findAncestor(declaration.parent, ts.isFunctionLike)) statements.add(statement);
    }
    return true;
  });
  return { missing, statements };
}

function isErased(node: ts.Node): boolean {
  if (ts.isHeritageClause(node)) return node.token === ts.SyntaxKind.ImplementsKeyword;
  return (
    (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node)
  );
}
