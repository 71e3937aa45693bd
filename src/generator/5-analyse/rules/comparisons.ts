import ts from "typescript";
import { KEPT, operand, slice, type Part, type Rule } from "../site/rewrite.ts";
import { memberWithValue } from "./from-primitive.ts";

/** `x === 1` reads better as `x === E.B` than as `x.value === 1`. */
export const comparisons: Rule = (node, site) => {
  if (!ts.isBinaryExpression(node) || !/^[!=]==$/.test(node.operatorToken.getText()))
    return undefined;
  const { left, right } = node;
  const [side, literal] = ts.isLiteralExpression(left) ? [right, left] : [left, right];
  const held = site.types.memberNamedBy(side) ? undefined : site.held(side);
  const member = held && memberWithValue(held.subject, literal);
  if (!member) return undefined;
  const part = (each: ts.Expression): Part =>
    each === side ? operand(side, KEPT) : site.memberOf(held.subject, member, node);
  return {
    why: "An instance is never equal to a literal, so the member is named.",
    parts: [part(left), slice(node, left.end, right.getStart()), part(right)],
    isLoose: true,
    isComparison: true,
  };
};
