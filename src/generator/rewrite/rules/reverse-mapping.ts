import ts from "typescript";
import type { SourceEnum } from "../../read/enums.ts";
import { bareValue, withParentheses } from "../../syntax/nodes.ts";
import { isNullish } from "../enum-types.ts";
import { KEPT, operand, PRIMITIVE, tight, type Rewrite, type Rule } from "../rewrite.ts";
import type { Site } from "../site.ts";

/** `E[x]`: a name for a number, or a member for a name. */
export const reverseMapping: Rule = (node, site) => {
  if (!ts.isElementAccessExpression(node) || site.types.memberNamedBy(node)) return undefined;
  const subject = site.types.enumNamedBy(node.expression);
  if (!subject) return undefined;
  if (site.types.pure(site.types.typeAt(node))?.subject === subject)
    return byName(node, subject, site);
  const key = node.argumentExpression;
  const isNumber = site.checker.isTypeAssignableTo(
    site.types.typeAt(key),
    site.checker.getNumberType(),
  );
  const isAny = site.types.typeAt(bareValue(key)).flags & ts.TypeFlags.Any;
  if (!isNumber || isAny || !hasOneNameEach(subject)) return undefined;

  const why = "There are no reverse keys now: the name is asked for.";
  if (!site.isClass(subject)) {
    const isTyped = site.types.pure(site.types.typeAt(key))?.subject === subject;
    const argument = isTyped ? [operand(key)] : [tight(key), ` as ${site.nameOf(subject, node)}`];
    return { why, parts: [`${site.infoOf(subject, node)}.nameOf(`, ...argument, ")"] };
  }
  if (site.held(key)?.subject === subject) return { why, parts: [tight(key, KEPT), ".name"] };
  const lookup = [
    site.staticOf(subject, "tryFromValue", "fromValue", node),
    "(",
    operand(key, PRIMITIVE),
    ")?.name",
  ];
  return isChecked(node, site)
    ? { why, parts: lookup }
    : { why, parts: [...lookup, " as string"], isLoose: true };
};

/** Whether the raw enum maps every value, and maps it to the name that its member has. */
export function hasOneNameEach({ model, hasReverseKeys }: SourceEnum): boolean {
  return (
    hasReverseKeys &&
    model.members.every((each) => typeof each.value === "number" && each.otherNames.length === 0)
  );
}

function byName(
  node: ts.ElementAccessExpression,
  subject: SourceEnum,
  site: Site,
): Rewrite | undefined {
  const key = node.argumentExpression;
  if (!site.isClass(subject) && !ts.isAssertionExpression(key)) return undefined;
  if (!site.isClass(subject) || !ts.isAssertionExpression(key)) {
    return { parts: [node.expression.getText(), "[", operand(key, PRIMITIVE), "]"] };
  }
  const why = "The class has other statics too, so unchecked text is looked up by name.";
  const name = isChecked(node, site) ? "tryFromName" : "fromName";
  const call = site.staticOf(subject, name, "fromName", node);
  if (name === "fromName") site.warn(subject, "checked-conversion", node, { call });
  const isText = site.checker.isTypeAssignableTo(
    site.types.typeAt(key.expression),
    site.checker.getStringType(),
  );
  const argument = isText
    ? [operand(key.expression, PRIMITIVE)]
    : [tight(key.expression, PRIMITIVE), " as string"];
  return { why, parts: [call, "(", ...argument, ")"] };
}

/** Whether the code around a value is ready for it to be `undefined`. */
function isChecked(node: ts.Node, site: Site): boolean {
  const outer = withParentheses(node);
  const { parent } = outer;
  const want = site.want(node);
  if (want.kind === "member" && want.type.hasUndefined) return true;
  if (!ts.isBinaryExpression(parent)) {
    return !site.held(node) && (want.kind === "test" || ts.isTemplateSpan(parent));
  }
  const operator = parent.operatorToken.getText();
  if (operator === "??" || (operator === "||" && !site.held(node))) return parent.left === outer;
  return (
    /^[!=]==?$/.test(operator) &&
    [parent.left, parent.right].some((side) => isNullish(site.types.typeAt(side)))
  );
}
