import ts from "typescript";
import type { EnumType } from "../../2-read/enum-types.ts";
import { primitiveOf } from "../../base/model/model.ts";
import { isCallOf, withoutParentheses } from "../../base/syntax/nodes.ts";
import { branchesOf } from "../site/held.ts";
import { KEPT, operand, PRIMITIVE, tight, type Rewrite, type Rule } from "../site/rewrite.ts";
import type { Site } from "../site/site.ts";
import { enumTypeText, nullishText } from "../site/type-text.ts";

/** `text as E` does not make an instance. It is looked up, or stays a value and is typed as one. */
export const casts: Rule = (node, site) => {
  if (!ts.isAssertionExpression(node)) return undefined;
  if (ts.isConstTypeReference(node.type)) {
    const why = "A member has its own type already, and `as const` is only for raw members.";
    return site.types.memberNamedBy(node.expression) && { why, parts: [operand(node.expression)] };
  }
  if (isCallOf(node.expression, "Object.keys")) return keysAsMembers(node, site);
  const type = site.classType(site.types.typeAt(node.type));
  if (type?.subject.model.flags && site.held(node) && isSameType(node, type, site)) {
    const why = "This is a set already, and needs no assertion.";
    return { why, parts: [operand(withoutParentheses(node.expression), KEPT)] };
  }
  if (!type || site.held(node)) return undefined;
  if (site.want(node).kind === "member") return { parts: [operand(node.expression, PRIMITIVE)] };
  const values = `${enumTypeText(type, node, site)}["value"]${nullishText(type)}`;
  return {
    why: "This stays a plain value, so it gets the type of the values.",
    parts: [tight(node.expression, PRIMITIVE), ` as ${values}`],
    isLoose: true,
  };
};

function isSameType({ expression }: ts.AssertionExpression, type: EnumType, site: Site): boolean {
  const inner = site.held(expression);
  const isBare = !branchesOf(withoutParentheses(expression));
  return isBare && inner?.hasNull === type.hasNull && inner.hasUndefined === type.hasUndefined;
}

/** `Object.keys(record) as E[]`, where the keys are the values of a string enum. */
function keysAsMembers(node: ts.AssertionExpression, site: Site): Rewrite | undefined {
  const type = site.types.typeAt(node.type);
  const element = site.checker.isArrayType(type) && site.classType(type.getNumberIndexType()!);
  if (!element || !element.isWhole || primitiveOf(element.subject.model) !== "string")
    return undefined;
  const [record] = (node.expression as ts.CallExpression).arguments;
  if (!record || site.types.enumNamedBy(record)) return undefined;
  const call = site.staticOf(element.subject, "fromValue", node);
  site.warn(element.subject, "checked-conversion", node, { call });
  const why = "Keys are plain values, so each one's member is looked up.";
  return { why, parts: [tight(node.expression, KEPT), `.map((key) => ${call}(key))`] };
}
