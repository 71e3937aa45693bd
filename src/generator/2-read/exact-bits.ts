/** Works out what a flag's expression means, with integers that do not wrap at 32 bits. */
import ts from "typescript";
import { MAX_BIT } from "../base/model/limits.ts";
import { withoutParentheses } from "../base/syntax/nodes.ts";

const { SyntaxKind } = ts;

/** Gives the bits of the member that a name refers to. */
export type Resolve = (name: ts.Expression) => bigint | undefined;

/** The `n` of `1 << n` or `2 ** n`. */
export function positionIn(expression: ts.Expression, resolve: Resolve): bigint | undefined {
  const node = withoutParentheses(expression);
  if (!ts.isBinaryExpression(node)) return undefined;
  const { kind } = node.operatorToken;
  const isShift = kind === SyntaxKind.LessThanLessThanToken;
  if (!isShift && kind !== SyntaxKind.AsteriskAsteriskToken) return undefined;
  const isPower = exactBits(node.left, resolve) === (isShift ? 1n : 2n);
  return isPower ? exactBits(node.right, resolve) : undefined;
}

export function exactBits(expression: ts.Expression, resolve: Resolve): bigint | undefined {
  let node = withoutParentheses(expression);
  // A union of thousands of flags nests too deeply for recursion.
  const rest: ts.BinaryExpression[] = [];
  for (; ts.isBinaryExpression(node); node = withoutParentheses(node.left)) rest.push(node);
  return rest.reduceRight<bigint | undefined>(
    (left, { operatorToken, right: operand }) => {
      const right = exactBits(operand, resolve);
      return left === undefined || right === undefined
        ? undefined
        : apply(operatorToken.kind, left, right);
    },
    operandBits(node, resolve),
  );
}

function operandBits(node: ts.Expression, resolve: Resolve): bigint | undefined {
  if (ts.isBigIntLiteral(node)) return BigInt(node.text.slice(0, -1));
  if (ts.isNumericLiteral(node)) {
    // `node.text` has been rounded to a double.
    const written = node.getText().replaceAll("_", "");
    if (/^(0[xob][\da-f]+|\d+)$/i.test(written)) return BigInt(written);
    return Number.isInteger(Number(written)) ? BigInt(Number(written)) : undefined;
  }
  if (!ts.isPrefixUnaryExpression(node)) return resolve(node);
  const operand = exactBits(node.operand, resolve);
  if (operand === undefined) return undefined;
  if (node.operator === SyntaxKind.MinusToken) return -operand;
  return node.operator === SyntaxKind.TildeToken ? ~operand : undefined;
}

function apply(operator: ts.SyntaxKind, left: bigint, right: bigint): bigint | undefined {
  // One past the limit is enough to be refused, and stays quick to work out.
  const count = right > MAX_BIT ? BigInt(MAX_BIT + 1) : right;
  switch (operator) {
    case SyntaxKind.BarToken:
      return left | right;
    case SyntaxKind.AmpersandToken:
      return left & right;
    case SyntaxKind.CaretToken:
      return left ^ right;
    case SyntaxKind.PlusToken:
      return left + right;
    case SyntaxKind.MinusToken:
      return left - right;
    case SyntaxKind.LessThanLessThanToken:
      return count < 0n ? undefined : left << count;
    case SyntaxKind.GreaterThanGreaterThanToken:
      return count < 0n ? undefined : left >> count;
    case SyntaxKind.GreaterThanGreaterThanGreaterThanToken:
      return count < 0n ? undefined : (left < 0n ? BigInt.asUintN(32, left) : left) >> count;
    case SyntaxKind.AsteriskAsteriskToken:
      return left === 2n && count >= 0n ? 1n << count : undefined;
    default:
      return undefined;
  }
}
