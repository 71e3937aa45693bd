import ts from "typescript";
import { withoutParentheses } from "../base/syntax/nodes.ts";
import { positionIn } from "./exact-bits.ts";
import { nameIn, type WrittenLine } from "./flag-lines.ts";

const { SyntaxKind } = ts;

/** Whether all values are written as `1 << n`, one, zero, `~0`, or unions of those. */
export function looksLikeFlags(written: readonly WrittenLine[]): boolean {
  const names = new Set(written.map(({ name }) => name));
  let hasShift = false;
  const fits = ({ initializer, node: line }: WrittenLine, index: number): boolean => {
    if (!initializer) return index === 0 && line.name.getText().toLowerCase() === "none";
    return operandsOf(initializer).every((node) => {
      if (positionIn(node, () => 0n) === undefined)
        return /^(0[xob]?0*|-?1)n?$/.test(node.getText()) || names.has(nameIn(node, line)!);
      hasShift ||= node.getText().includes("<<");
      return true;
    });
  };
  return written.every(fits) && hasShift;
}

/** What `|`, `&` and `~` put together. */
function operandsOf(expression: ts.Expression): ts.Expression[] {
  const operands: ts.Expression[] = [];
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = withoutParentheses(next);
    if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.TildeToken)
      pending.push(node.operand);
    else if (ts.isBinaryExpression(node) && /^[|&]$/.test(node.operatorToken.getText()))
      pending.push(node.left, node.right);
    else operands.push(node);
  }
  return operands;
}
