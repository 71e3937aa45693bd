import ts from "typescript";
import { withParentheses } from "../../base/syntax/nodes.ts";
import { memberAccess } from "../site/absence.ts";
import { isRepeatable } from "../site/repeatable.ts";
import { tight, type Conversion } from "../site/rewrite.ts";
import { checkValue, outgrowsNumbers } from "../site/set-exactness.ts";
import type { Site } from "../site/site.ts";

/** `.value` gives what the raw enum held, so it is right wherever no member is asked for. */
export const toPrimitive: Conversion = (node, want, site) => {
  const held = site.held(node);
  if (!held || want.kind !== "primitive") return undefined;
  checkValue(held.subject, node, node, site);
  if (outgrowsNumbers(held.subject) && !takesBigint(node, want.slot, site))
    site.obstruct(held.subject, node, "above 32 bits the value is a bigint, and this was a number");
  const why = "This place works with the plain value, which a member holds in `value`.";
  const self = tight(node);
  const { hasNull, hasUndefined } = held;
  if (!hasNull || want.mergesNullish) {
    return { why, parts: [self, memberAccess(node, "value", site)] };
  }
  if (!hasUndefined) return { why, parts: [self, "?.value ?? null"], isLoose: true };
  if (isRepeatable(node, site))
    return { why, parts: [self, " && ", self, ".value"], isLoose: true };
  const reason = "this may be null or undefined, and `?.value` would not keep them apart";
  return site.obstruct(held.subject, node, reason);
};

function takesBigint(node: ts.Node, slot: ts.Type | undefined, site: Site): boolean {
  if (slot) return site.checker.isTypeAssignableTo(site.checker.getBigIntType(), slot);
  const { parent } = withParentheses(node);
  if (!ts.isBinaryExpression(parent)) return ts.isTemplateSpan(parent);
  const isComparison = /^([!=]==?|[<>]=?)$/.test(parent.operatorToken.getText());
  return isComparison && !!site.held(parent.left) && !!site.held(parent.right);
}
