import ts from "typescript";
import type { SourceEnum } from "../../2-read/enums.ts";
import { bareValue, withParentheses } from "../../base/syntax/nodes.ts";
import { isComparedWithAbsence, laterUsesOf, memberAccess } from "../site/absence.ts";
import { KEPT, operand, PRIMITIVE, tight, type Rewrite, type Rule } from "../site/rewrite.ts";
import type { Site } from "../site/site.ts";
import { isWidenedByArithmetic } from "./arithmetic.ts";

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
  if (subject.model.flags) return nameOfSet(node, subject, why, site);
  if (!site.isClass(subject)) {
    const isTyped =
      site.types.pure(site.types.typeAt(key))?.subject === subject &&
      !isWidenedByArithmetic(key, site);
    const number = ts.isNumericLiteral(key) ? operand(key) : tight(key);
    const argument = isTyped ? [operand(key)] : [number, ` as ${site.nameOf(subject, node)}`];
    return { why, parts: [`${site.infoOf(subject, "nameOf", node)}(`, ...argument, ")"] };
  }
  if (site.held(key)?.subject === subject)
    return { why, parts: [tight(key, KEPT), memberAccess(key, "name", site)] };
  const lookup = [
    site.staticOf(subject, "tryFromValue", node),
    "(",
    operand(key, PRIMITIVE),
    ")?.name",
  ];
  return isChecked(node, site)
    ? { why, parts: lookup }
    : { why, parts: [...lookup, " as string"], isLoose: true };
};

/** Only some sets have a name, which the raw enum's type did not admit. */
function nameOfSet(
  node: ts.ElementAccessExpression,
  subject: SourceEnum,
  why: string,
  site: Site,
): Rewrite | undefined {
  const key = node.argumentExpression;
  const sure = isChecked(node, site) ? "" : "!";
  if (!site.isClass(subject))
    return { why, parts: [`${site.infoOf(subject, "nameOf", node)}(`, operand(key), `)${sure}`] };
  if (!namesSameValues(subject)) return undefined;
  if (site.held(key)?.subject === subject)
    return { why, parts: [tight(key, KEPT), memberAccess(key, "name", site), sure] };
  const lookup = site.staticOf(subject, "tryFromValue", node);
  const parts = [lookup, "(", operand(key, PRIMITIVE), ")?.name"];
  return sure ? { why, parts: [...parts, " as string"], isLoose: true } : { why, parts };
}

/** False for a flag set whose class also finds a name for the other form of `~0` or of bit 31. */
export function namesSameValues({ model: { flags }, fidelity }: SourceEnum): boolean {
  return !flags || fidelity === "renumbered" || (fidelity === "same" && flags.width < 32);
}

/** Whether the raw enum maps every value, and maps it to the name that its member has. */
export function hasOneNameEach({ model, hasReverseKeys }: SourceEnum): boolean {
  return (
    hasReverseKeys &&
    model.members.every((each) => typeof each.value !== "string" && each.otherNames.length === 0)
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
  if (subject.model.flags) return undefined;
  const why = "The class has other statics too, so unchecked text is looked up by name.";
  const isCheckedLater = laterUsesOf(node, site).some((use) => isChecked(use, site));
  const name = isCheckedLater || isChecked(node, site) ? "tryFromName" : "fromName";
  const call = site.staticOf(subject, name, node);
  if (name === "fromName") site.warn(subject, "checked-conversion", node, { call });
  const isText = site.checker.isTypeAssignableTo(
    site.types.typeAt(key.expression),
    site.checker.getStringType(),
  );
  const argument = isText
    ? [operand(key.expression, PRIMITIVE)]
    : [tight(key.expression, PRIMITIVE), " as string"];
  const parts = [call, "(", ...argument, ")"];
  // The variable keeps the type that the code after it was written for.
  return isCheckedLater
    ? { why, parts: [...parts, ` as ${site.nameOf(subject, node)}`], isLoose: true }
    : { why, parts };
}

/** Whether the code around a value is ready for it to be `undefined`. */
function isChecked(node: ts.Node, site: Site): boolean {
  const outer = withParentheses(node);
  const { parent } = outer;
  const want = site.want(node);
  if (want.kind === "test" || (want.kind === "member" && want.type.hasUndefined)) return true;
  if (ts.isTemplateSpan(parent)) return !site.held(node);
  const isOr =
    ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.BarBarToken;
  return (isOr && parent.left === outer) || isComparedWithAbsence(node, site);
}
