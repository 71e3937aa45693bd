import ts from "typescript";
import type { Value } from "../base/model/model.ts";
import { withoutParentheses } from "../base/syntax/nodes.ts";

const { SyntaxKind } = ts;

/** Beyond any flag that is allowed, and small enough to work out at once. */
const MAX_EXPONENT = 1n << 20n;

/** The value of a literal, or of arithmetic on literals, as JavaScript works it out. */
export function evaluate(expression: ts.Expression): Value | undefined {
  const node = withoutParentheses(expression);
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isBigIntLiteral(node)) return BigInt(node.text.slice(0, -1));
  if (ts.isPrefixUnaryExpression(node)) {
    const operand = evaluate(node.operand);
    if (operand === undefined || typeof operand === "string") return undefined;
    if (node.operator === SyntaxKind.MinusToken) return -operand;
    return node.operator === SyntaxKind.TildeToken ? ~operand : undefined;
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const left = evaluate(node.left);
  const right = evaluate(node.right);
  if (left === undefined || typeof left === "string" || typeof left !== typeof right) {
    return undefined;
  }
  // Both are numbers or both are bigints, and each operator works on either.
  return apply(node.operatorToken.kind, left as bigint, right as bigint);
}

function apply(operator: ts.SyntaxKind, left: bigint, right: bigint): Value | undefined {
  switch (operator) {
    case SyntaxKind.BarToken:
      return left | right;
    case SyntaxKind.AmpersandToken:
      return left & right;
    case SyntaxKind.PlusToken:
      return left + right;
    case SyntaxKind.MinusToken:
      return left - right;
    case SyntaxKind.LessThanLessThanToken:
      return right < MAX_EXPONENT ? left << right : undefined;
    case SyntaxKind.AsteriskAsteriskToken:
      return Number(left) === 2 && right >= 0 && right < MAX_EXPONENT ? left ** right : undefined;
    default:
      return undefined;
  }
}
