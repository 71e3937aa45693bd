import ts from "typescript";
import { isAssignment, isIncrement, isWritten } from "../../syntax/nodes.ts";
import type { Rule } from "../rewrite.ts";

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
  const isCompound =
    binary && isAssignment(binary) && !PLAIN_ASSIGNMENTS.has(binary.operatorToken.kind);
  if (isIncrement(parent) || (isCompound && isWritten(node))) {
    const type = site.classType(site.types.declaredTypeAt(node));
    return type && site.obstruct(type.subject, parent, "a member cannot be changed by arithmetic");
  }
  const held = binary && BITWISE.has(binary.operatorToken.kind) && site.held(node);
  return held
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
