import ts from "typescript";
import { isNullish, isObject } from "../../2-read/enum-types.ts";
import { brief } from "../../base/diagnostics/brief.ts";
import type { Rule } from "../site/rewrite.ts";

/** Where a value may be a member or something else, no one rewrite is right for both. */
export const mixedTypes: Rule = (node, site) => {
  const { types } = site;
  if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) {
    const parts = node.types.map((part) => types.typeAt(part)).filter((type) => !isNullish(type));
    for (const subject of new Set(parts.flatMap((part) => types.enumsOf(part)))) {
      if (parts.every((part) => types.pure(part)?.subject === subject || isObject(part))) continue;
      site.obstruct(
        subject,
        node,
        `\`${brief(node.getText())}\` mixes ${subject.name} with other values`,
      );
    }
  } else if (ts.isTypePredicateNode(node) && node.type) {
    const claimed = site.classType(types.typeAt(node.type));
    const tested =
      claimed && ts.isIdentifier(node.parameterName) && types.declaredTypeAt(node.parameterName);
    if (tested && types.pure(tested)?.subject !== claimed.subject) {
      site.obstruct(claimed.subject, node, "this guard takes a plain value for a member");
    }
  } else if (isRead(node) && !types.enumNamedBy(node) && !types.memberNamedBy(node)) {
    if (site.holders.readBy(node) || site.holders.declaredBy(node.parent)) return undefined;
    const type = types.declaredTypeAt(node);
    if (!types.of(type)?.others.length) return undefined;
    for (const subject of types.enumsOf(type)) {
      site.obstruct(
        subject,
        node,
        `\`${brief(node.getText())}\` may be a member of ${subject.name} or something else`,
      );
    }
  }
  return undefined;
};

function isRead(node: ts.Node): boolean {
  if (ts.isIdentifier(node)) return !ts.isTypeNode(node.parent) && !ts.isQualifiedName(node.parent);
  return (
    ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node) ||
    ts.isCallExpression(node)
  );
}
