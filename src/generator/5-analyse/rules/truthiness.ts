import ts from "typescript";
import { memberAccess } from "../site/absence.ts";
import { mayBeFalsy } from "../site/held.ts";
import { isRepeatable } from "../site/repeatable.ts";
import { KEPT, operand, tight, type Conversion, type Rule } from "../site/rewrite.ts";
import { checkStrays } from "../site/set-exactness.ts";
import { mayBeAbsent, setMember } from "../site/set-parts.ts";
import { EMPTY, isIntersection } from "./set-tests.ts";

const WHY = "Every instance is truthy, but one member's value is not, so the value is tested.";

export const truthiness: Conversion = (node, want, site) => {
  const held = want.kind === "test" && site.held(node);
  if (!held || !mayBeFalsy(held) || isIntersection(node, site)) return undefined;
  if (held.subject.model.flags) {
    checkStrays(held.subject, [node], node, site);
    if (!held.hasNull && !held.hasUndefined && !mayBeAbsent(node, site))
      return {
        why: EMPTY,
        parts: ["!", tight(node), setMember(held.subject, "isEmpty", site)],
        isLoose: true,
        isComparison: true,
      };
    const isAsserted = ts.isNonNullExpression(node);
    if (isAsserted) return { why: WHY, parts: [tight(node), "?.value"] };
  }
  return {
    why: WHY,
    parts: [tight(node), memberAccess(node, "value", site)],
  };
};

/** `a || b` and `a && b` give `a` itself, so they cannot just test its value. */
export const fallbacks: Rule = (node, site) => {
  if (!ts.isBinaryExpression(node)) return undefined;
  const { left, right, operatorToken } = node;
  const { SyntaxKind } = ts;
  const isOr = operatorToken.kind === SyntaxKind.BarBarToken;
  const isAnd = operatorToken.kind === SyntaxKind.AmpersandAmpersandToken;
  const assigns =
    operatorToken.kind === SyntaxKind.BarBarEqualsToken ||
    operatorToken.kind === SyntaxKind.AmpersandAmpersandEqualsToken;
  if (!isOr && !isAnd && !assigns) return undefined;
  const held = assigns ? site.classType(site.types.declaredTypeAt(left)) : site.held(left);
  if (!held || !mayBeFalsy(held)) return undefined;
  const { kind } = site.want(node);
  const givesMember = kind === "member" || (kind === "kept" && site.held(node));
  if (!assigns && (!givesMember || ts.isExpressionStatement(node.parent))) return undefined;
  if (assigns || !isRepeatable(left, site)) {
    const reason = `${operatorToken.getText()} relies on a member being falsy`;
    return site.obstruct(held.subject, node, reason);
  }
  const test = [tight(left, KEPT), memberAccess(left, "value", site)];
  const [whenTrue, whenFalse] = isOr ? [left, right] : [right, left];
  if (held.subject.model.flags) {
    checkStrays(held.subject, [left], node, site);
    if (!mayBeAbsent(left, site)) {
      const branches = [operand(whenFalse), " : ", operand(whenTrue)];
      const isEmpty = setMember(held.subject, "isEmpty", site);
      return { why: EMPTY, parts: [tight(left, KEPT), isEmpty, " ? ", ...branches], isLoose: true };
    }
  }
  return {
    why: WHY,
    parts: [...test, " ? ", operand(whenTrue), " : ", operand(whenFalse)],
    isLoose: true,
  };
};

export function isLeftOfOr(node: ts.Node): boolean {
  const { parent } = node;
  return (
    ts.isBinaryExpression(parent) &&
    parent.left === node &&
    parent.operatorToken.kind === ts.SyntaxKind.BarBarToken
  );
}
