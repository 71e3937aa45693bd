import ts from "typescript";
import { operand, PRIMITIVE, type Rule } from "../site/rewrite.ts";
import { hasOneNameEach, namesSameValues } from "./reverse-mapping.ts";

/** `x in E` asks for a name or, with a number, for a value. */
export const inOperator: Rule = (node, site) => {
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.InKeyword)
    return undefined;
  const subject = site.types.enumNamedBy(node.right);
  if (!subject || subject.namespaces.length > 0) return undefined;
  const { checker } = site;
  const type = site.types.typeAt(node.left);
  if (type.flags & ts.TypeFlags.Any) return undefined;
  const isValue =
    hasOneNameEach(subject) && checker.isTypeAssignableTo(type, checker.getNumberType());
  const why = "The members are no longer the object's only keys, so this asks for one.";
  const key = operand(node.left, PRIMITIVE);
  if (subject.model.flags) {
    if (!isValue || (site.isClass(subject) && !namesSameValues(subject))) return undefined;
    const name = site.isClass(subject)
      ? [site.staticOf(subject, "tryFromValue", node), "(", key, ")?.name"]
      : [`${site.infoOf(subject, "nameOf", node)}(`, key, ")"];
    return { why, parts: [...name, " !== undefined"], isLoose: true, isComparison: true };
  }
  if (!site.isClass(subject)) {
    return isValue
      ? { why, parts: [`${site.infoOf(subject, "isDefined", node)}(`, key, ")"] }
      : undefined;
  }
  const isName =
    !subject.hasReverseKeys &&
    !subject.model.ignoreCase &&
    checker.isTypeAssignableTo(type, checker.getStringType());
  if (!isValue && !isName) return undefined;
  const call = isValue
    ? site.staticOf(subject, "tryFromValue", node)
    : site.staticOf(subject, "tryFromName", node);
  return { why, parts: [call, "(", key, ") !== undefined"], isLoose: true, isComparison: true };
};
