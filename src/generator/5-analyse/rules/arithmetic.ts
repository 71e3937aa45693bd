import ts from "typescript";
import { isAssignment, isConst, isIncrement, isWritten, walk } from "../../base/syntax/nodes.ts";
import { branchesOf } from "../site/held.ts";
import type { Rule } from "../site/rewrite.ts";
import { methodFor } from "../site/set-operations.ts";
import type { Site } from "../site/site.ts";

const { SyntaxKind } = ts;

const BITWISE: ReadonlySet<ts.SyntaxKind> = new Set([
  SyntaxKind.BarToken,
  SyntaxKind.AmpersandToken,
  SyntaxKind.CaretToken,
]);

const ARITHMETIC: ReadonlySet<ts.SyntaxKind> = new Set([
  ...BITWISE,
  SyntaxKind.PlusToken,
  SyntaxKind.MinusToken,
  SyntaxKind.AsteriskToken,
  SyntaxKind.SlashToken,
  SyntaxKind.PercentToken,
  SyntaxKind.LessThanLessThanToken,
  SyntaxKind.GreaterThanGreaterThanToken,
  SyntaxKind.GreaterThanGreaterThanGreaterThanToken,
]);

const PLAIN_ASSIGNMENTS: ReadonlySet<ts.SyntaxKind> = new Set([
  SyntaxKind.EqualsToken,
  SyntaxKind.QuestionQuestionEqualsToken,
  SyntaxKind.BarBarEqualsToken,
  SyntaxKind.AmpersandAmpersandEqualsToken,
]);

/** A variable that is counted up, or members that are combined, can be a number that is no member. */
export const arithmetic: Rule = (node, site) => {
  const { parent } = node;
  if (!parent || !ts.isExpression(node)) return undefined;
  const binary = ts.isBinaryExpression(parent) ? parent : undefined;
  if (isChangedByArithmetic(node)) {
    const type = site.classType(site.types.declaredTypeAt(node));
    if (type?.subject.model.flags && methodFor(parent)) return undefined;
    return type && site.obstruct(type.subject, parent, "a member cannot be changed by arithmetic");
  }
  if (ts.isAssertionExpression(parent) && isWritten(node)) {
    const type = site.classType(site.types.declaredTypeAt(node));
    if (type && !site.classType(site.types.typeAt(parent)))
      return site.obstruct(type.subject, parent, "a plain value is stored here through a cast");
  }
  const held = binary && BITWISE.has(binary.operatorToken.kind) && site.held(node);
  return held && !held.subject.model.flags
    ? site.obstruct(held.subject, parent, "its values are combined bit by bit")
    : undefined;
};

export function isArithmetic(node: ts.Node): boolean {
  if (ts.isPrefixUnaryExpression(node)) {
    return node.operator !== SyntaxKind.PlusToken && !ts.isLiteralExpression(node.operand);
  }
  return (
    isIncrement(node) || (ts.isBinaryExpression(node) && ARITHMETIC.has(node.operatorToken.kind))
  );
}

function isChangedByArithmetic(node: ts.Node): boolean {
  const { parent } = node;
  const isCompound =
    ts.isBinaryExpression(parent) &&
    isAssignment(parent) &&
    !PLAIN_ASSIGNMENTS.has(parent.operatorToken.kind);
  return isIncrement(parent) || (isCompound && isWritten(node));
}

/** After `x++` or `x |= y`, the compiler takes a variable with a union of values for a `number`. */
export function isWidenedByArithmetic(node: ts.Node, site: Site): boolean {
  if (ts.isAssertionExpression(node)) return false;
  const branches = branchesOf(node);
  if (branches) return branches.some((branch) => isWidenedByArithmetic(branch, site));
  const isNamed = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
  if (!isNamed || site.types.memberNamedBy(node)) return false;
  const symbol = site.types.symbolAt(node);
  const declaration = symbol?.valueDeclaration;
  if (declaration && ts.isVariableDeclaration(declaration) && isConst(declaration)) {
    const { type, initializer } = declaration;
    return (
      !type &&
      !!initializer &&
      initializer.end < node.end &&
      isWidenedByArithmetic(initializer, site)
    );
  }
  const scope = ts.findAncestor(node, ts.isFunctionLike) ?? node.getSourceFile();
  return !!symbol && changedIn(scope, site).has(symbol);
}

const changes = new WeakMap<Site, Map<ts.Node, Set<ts.Symbol | undefined>>>();

function changedIn(scope: ts.Node, site: Site): ReadonlySet<ts.Symbol | undefined> {
  const known = changes.get(site) ?? new Map<ts.Node, Set<ts.Symbol | undefined>>();
  changes.set(site, known);
  if (!known.has(scope)) {
    const symbols = new Set<ts.Symbol | undefined>();
    walk(scope, (node) => {
      if (node !== scope && isChangedByArithmetic(node)) symbols.add(site.types.symbolAt(node));
    });
    known.set(scope, symbols);
  }
  return known.get(scope)!;
}
