import ts from "typescript";
import type { EnumType } from "../../2-read/enum-types.ts";
import type { Rule } from "../site/rewrite.ts";
import { checkStrays, checkValue } from "../site/set-exactness.ts";
import type { Site } from "../site/site.ts";

/** `filter(Boolean)`, `map(String)` and `map(Number)` would be given instances. */
export const converterCallbacks: Rule = (node, site) => {
  const given = convertedBy(node, site);
  if (!given) return undefined;
  const name = node.getText();
  const { hasNull, hasUndefined } = given;
  if (name === "Boolean" && !given.subject.hasFalsyMember) return undefined;
  if (name !== "Boolean") checkValue(given.subject, undefined, node, site);
  else if (given.subject.model.flags) checkStrays(given.subject, [undefined], node, site);
  const isExact = hasNull && name !== "Boolean";
  const value = isExact
    ? "member && member.value"
    : `member${hasNull || hasUndefined ? "?." : "."}value`;
  const why = `${name} is given the plain value, as it was before.`;
  return { why, parts: [`(member) => ${name}(${value})`], isLoose: true };
};

/** The members that `Boolean`, `String` or `Number` is called with, where it is a callback. */
export function convertedBy(node: ts.Node, site: Site): EnumType | undefined {
  if (!ts.isIdentifier(node) || !/^(Boolean|String|Number)$/.test(node.text)) return undefined;
  const { parent } = node;
  if (!ts.isCallExpression(parent) || parent.expression === node) return undefined;
  if (!site.flows.isFromLibrary(site.types.symbolAt(node)?.valueDeclaration)) return undefined;
  const [asked] =
    site.checker.getContextualType(node)?.getNonNullableType().getCallSignatures() ?? [];
  return asked && site.classType(asked.getTypeParameterAtPosition(0));
}
