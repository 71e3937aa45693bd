/**
 * Tells which missing modules and globals some code may depend on. A run cannot tell: a stand-in
 * does not notice an `if`, and a constant made from one looks like any other.
 */
import ts from "typescript";
import { moduleAt } from "../../1-load/import-graph.ts";
import type { EnumTypes } from "../../2-read/enum-types.ts";
import { dottedName, isReference, isWritten, walk } from "../../base/syntax/nodes.ts";
import { topLevelOf } from "../value-objects/uses/reach.ts";
import { HOST_NAMES, isImportMeta, isSpecifier } from "./runnable.ts";

/** The names of what is missing, for the code at a node and all that it leads to. */
export type StandInsOf = (start: ts.Node) => string[];

const MUTATOR = /^(push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)$/;
const READER = /^(Object\.(keys|values|entries|hasOwn)|JSON\.stringify|console\.\w+)$/;

interface Mentions {
  readonly missing: ReadonlySet<string>;
  /** The statements that declare the names. */
  readonly statements: ReadonlySet<ts.Node>;
  /** Those of them whose variable may be changed here. */
  readonly changed: ReadonlySet<ts.Node>;
}

export function standInFinder(files: readonly ts.SourceFile[], { checker }: EnumTypes): StandInsOf {
  const given = new Set(files.filter((file) => files.length === 1 || !file.isDeclarationFile));
  const known = new Map<ts.Node, Mentions>();
  function mentionsIn(root: ts.Node): Mentions {
    if (!known.has(root)) known.set(root, findMentions(root, given, checker));
    return known.get(root)!;
  }
  if (files.every((file) => mentionsIn(file).missing.size === 0)) return () => [];

  /** The statements that may change a variable, and those that may set them going. */
  function changersOf(variable: ts.Node): Set<ts.Node> {
    const file = variable.getSourceFile();
    const found = new Set<ts.Node>(
      file.statements.filter((each) => mentionsIn(each).changed.has(variable)),
    );
    for (const changer of found)
      for (const each of file.statements)
        if (mentionsIn(each).statements.has(changer)) found.add(each);
    return found;
  }

  return (start) => {
    const reached = new Set([start]);
    const missing = new Set<string>();
    for (const node of reached) {
      const mentions = mentionsIn(node);
      for (const name of mentions.missing) missing.add(name);
      for (const statement of mentions.statements) reached.add(statement);
      if (ts.isVariableStatement(node)) for (const each of changersOf(node)) reached.add(each);
    }
    return [...missing];
  };
}

function findMentions(
  root: ts.Node,
  given: ReadonlySet<ts.SourceFile>,
  checker: ts.TypeChecker,
): Mentions {
  const missing = new Set<string>();
  const statements = new Set<ts.Node>();
  const changed = new Set<ts.Node>();
  const file = root.getSourceFile();
  const isMissing = (specifier: ts.StringLiteralLike): boolean =>
    !given.has(moduleAt(specifier, checker)!);
  walk(root, (node) => {
    if (isErased(node) || ts.isImportDeclaration(node)) return false;
    if (isSpecifier(node) && isMissing(node)) missing.add(node.text);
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
      if (ts.isImportDeclaration(statement)) {
        const specifier = statement.moduleSpecifier as ts.StringLiteral;
        const isFollowed = !isMissing(specifier) && symbol!.flags & ts.SymbolFlags.Alias;
        const sources = (isFollowed && checker.getAliasedSymbol(symbol!).declarations) || [];
        if (sources.length === 0) missing.add(specifier.text);
        for (const each of sources) statements.add(ts.isSourceFile(each) ? each : topLevelOf(each));
      } else if (!ts.findAncestor(declaration.parent, ts.isFunctionLike)) {
        // A parameter or a local variable would lead nowhere new.
        statements.add(statement);
        if (mayChange(node)) changed.add(statement);
      }
    }
    return true;
  });
  return { missing, statements, changed };
}

function mayChange(name: ts.Identifier): boolean {
  let node: ts.Node = name;
  while (
    (ts.isPropertyAccessExpression(node.parent) || ts.isElementAccessExpression(node.parent)) &&
    node.parent.expression === node
  )
    node = node.parent;
  const { parent } = node;
  if (!ts.isCallExpression(parent)) return isWritten(node);
  if (parent.expression === node)
    return ts.isPropertyAccessExpression(node) && MUTATOR.test(node.name.text);
  return node === name && !READER.test(dottedName(parent.expression) ?? "");
}

function isErased(node: ts.Node): boolean {
  if (ts.isHeritageClause(node)) return node.token === ts.SyntaxKind.ImplementsKeyword;
  return (
    (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node)
  );
}
