/** What the place where an expression stands does with its value. */
import ts from "typescript";
import { isReference, isWritten } from "../../../base/syntax/nodes.ts";
import type { Brands } from "./brands.ts";

const { SyntaxKind } = ts;

export type Place =
  /** It goes into something of this type, whether that was written or inferred. */
  | { readonly kind: "slot"; readonly type: ts.Type; readonly isInferred: boolean }
  /** An operator, a test or a property read looks at it. */
  | { readonly kind: "operand" }
  /** Whatever it is will do. */
  | { readonly kind: "kept" };

/** Whether a node is an expression that is read. */
export function isRead(node: ts.Node): node is ts.Expression {
  if (!ts.isExpression(node) || ts.isPartOfTypeNode(node) || isWritten(node)) return false;
  if (ts.isSpreadElement(node) || ts.isOmittedExpression(node)) return false;
  if (ts.findAncestor(node, (each) => ts.isTypeNode(each) && !ts.isExpression(each))) return false;
  return !(ts.isIdentifier(node) && !isReference(node)) && !ts.isExportSpecifier(node.parent);
}

/** The parts of an expression that may become its value. */
export function branchesOf(node: ts.Node): readonly ts.Expression[] {
  if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node)) return [node.expression];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (!ts.isBinaryExpression(node)) return [];
  const { kind } = node.operatorToken;
  if (kind === SyntaxKind.AmpersandAmpersandToken || kind === SyntaxKind.CommaToken)
    return [node.right];
  const isChoice = kind === SyntaxKind.QuestionQuestionToken || kind === SyntaxKind.BarBarToken;
  return isChoice ? [node.left, node.right] : [];
}

export function outermostOf(node: ts.Expression): ts.Expression {
  while (branchesOf(node.parent).includes(node)) node = node.parent as ts.Expression;
  return node;
}

export function placeOf(expression: ts.Expression, brands: Brands): Place {
  const { checker } = brands;
  const node = outermostOf(expression);
  const { parent } = node;
  const inferred = (type: ts.Type | undefined): Place =>
    type ? { kind: "slot", type, isInferred: true } : { kind: "kept" };
  if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return { kind: "kept" };
  if (ts.isAwaitExpression(parent) || ts.isSpreadAssignment(parent)) return { kind: "kept" };
  if (ts.isBinaryExpression(parent) && isMissingTest(parent, checker)) return { kind: "kept" };
  const isLookedAt =
    ts.isSpreadElement(parent) ||
    (ts.isTemplateSpan(parent) && !ts.isTaggedTemplateExpression(parent.parent.parent)) ||
    (ts.isBinaryExpression(parent) && !isPlainAssignment(parent)) ||
    (ts.isVariableDeclaration(parent) && !ts.isIdentifier(parent.name) && !parent.type);
  if (isLookedAt) return { kind: "operand" };

  const contextual = checker.getContextualType(node);
  // An async function may return its result or a promise of it.
  const isSettled = checker.getAwaitedType(brands.typeOf(node)) === brands.typeOf(node);
  const isResult = ts.isReturnStatement(parent) || ts.isArrowFunction(parent);
  const takesEither = isResult && isSettled && contextual?.isUnion();
  const wanted = takesEither ? checker.getAwaitedType(contextual!) : contextual;
  if (wanted && !wanted.isTypeParameter()) return { kind: "slot", type: wanted, isInferred: false };
  if (ts.isArrayLiteralExpression(parent))
    return inferred(brands.typeOf(parent).getNumberIndexType());
  const owner = ts.isReturnStatement(parent) ? ts.findAncestor(parent, ts.isFunctionLike) : parent;
  if (owner && ts.isFunctionLike(owner)) {
    const result = checker.getSignatureFromDeclaration(owner)?.getReturnType();
    return inferred(result && checker.getAwaitedType(result));
  }
  const isStored =
    wanted ??
    (ts.isShorthandPropertyAssignment(parent) ||
      ts.isExportAssignment(parent) ||
      ts.isYieldExpression(parent) ||
      (ts.hasOnlyExpressionInitializer(parent) && parent.initializer === node));
  return isStored ? inferred(brands.typeOf(node)) : { kind: "operand" };
}

function isPlainAssignment({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return kind === SyntaxKind.EqualsToken || kind === SyntaxKind.QuestionQuestionEqualsToken;
}

function isMissingTest(node: ts.BinaryExpression, checker: ts.TypeChecker): boolean {
  const isMissing = (side: ts.Node): boolean =>
    !!(checker.getTypeAtLocation(side).flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined));
  return /^[!=]==?$/.test(node.operatorToken.getText()) && [node.left, node.right].some(isMissing);
}
