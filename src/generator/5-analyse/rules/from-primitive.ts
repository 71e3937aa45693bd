import ts from "typescript";
import { alternativesOf, isAnything, isNullish, isObject } from "../../2-read/enum-types.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import { evaluate } from "../../2-read/evaluate.ts";
import { primitiveOf, type Member } from "../../base/model/model.ts";
import { bareValue, withParentheses } from "../../base/syntax/nodes.ts";
import { isComparedWithAbsence, laterUsesOf } from "../site/absence.ts";
import { operand, tight, type Conversion } from "../site/rewrite.ts";
import { isRawBigint } from "../site/set-exactness.ts";
import { bitsOf } from "../site/set-operations.ts";
import type { Site } from "../site/site.ts";
import { strayValueOf } from "../site/stray-values.ts";
import { isArithmetic, isWidenedByArithmetic } from "./arithmetic.ts";
import { strayReason } from "./bitwise.ts";

/** A string, a number or `any` that goes where the enum is wanted has to be looked up. */
export const fromPrimitive: Conversion = (node, want, site) => {
  if (want.kind !== "member" || site.held(node)?.subject === want.type.subject) return undefined;
  const { subject, others } = want.type;
  const source = bareValue(node);
  const type = site.types.typeAt(ts.isAssertionExpression(node) ? node.expression : node);
  const alternatives = alternativesOf(type).filter((each) => !isNullish(each));
  const isNever = (type.flags & ts.TypeFlags.Never) !== 0;
  if (isNever || ts.isSpreadElement(node) || alternatives.every(isObject)) return undefined;
  if (others.some((other) => !isObject(other)) || (others.length > 0 && isAnything(type))) {
    return site.obstruct(subject, node, `this place mixes ${subject.name} with other values`);
  }
  if (site.held(node)) {
    return site.obstruct(subject, node, `a member of another enum is used as ${subject.name}`);
  }
  if (isArithmetic(source)) {
    const reason = subject.model.flags
      ? strayReason(source)
      : "arithmetic can give a number that is no member";
    return site.obstruct(subject, node, reason);
  }
  if (evaluate(source) !== undefined) {
    const member = memberWithValue(subject, source);
    if (!member) return site.obstruct(subject, node, `${source.getText()} is not a member`);
    const why = "A literal cannot stand for an instance, so the member is named.";
    return { why, parts: [site.memberOf(subject, member, node)] };
  }

  const primitive = subject.model.flags
    ? isRawBigint(subject)
      ? "bigint"
      : "number"
    : primitiveOf(subject.model);
  if (
    primitive === "number" &&
    isOf("string", site.types.typeAt(source), site) &&
    !isAnything(site.types.typeAt(source))
  ) {
    return site.obstruct(
      subject,
      node,
      `text is used as ${subject.name}, whose values are numbers`,
    );
  }
  if (laterUsesOf(node, site).some((use) => !subject.model.flags && isValidation(use, site))) {
    return site.obstruct(
      subject,
      node,
      "this value is checked only after it is taken for a member",
    );
  }
  const mayBeAbsent = alternatives.length < alternativesOf(type).length;
  const fits = type.flags & ts.TypeFlags.Any || (!mayBeAbsent && isOf(primitive, type, site));
  const argument = fits ? [operand(node)] : [tight(node), ` as ${primitive}`];
  if (isSoughtFor(node, site)) {
    const call = site.staticOf(subject, "tryFromValue", node);
    const why = "The collection holds members now, so the value is looked up first.";
    return { why, parts: [call, "(", ...argument, ")!"] };
  }
  if (
    mayBeAbsent ||
    isComparedWithAbsence(node, site) ||
    (isAnything(type) && (want.type.hasNull || want.type.hasUndefined))
  ) {
    return site.obstruct(subject, node, "a plain value that may be absent is used as a member");
  }
  const stray = strayValueOf(node, subject, site);
  if (stray) return site.obstruct(subject, node, stray);
  const call = site.staticOf(subject, "fromValue", node);
  site.warn(subject, "checked-conversion", node, { call });
  const why = "A plain value is not an instance, so its member is looked up.";
  return { why, parts: [call, "(", ...argument, ")"] };
};

/** A raw numeric enum takes any number. The union of its values does not. */
export const fromNumber: Conversion = (node, want, site) => {
  const slot = want.kind === "primitive" && want.slot && site.types.of(want.slot);
  if (!slot || !slot.subject.hasReverseKeys || ts.isAssertionExpression(node.parent))
    return undefined;
  if (slot.subject.model.flags) return undefined;
  const isNumber = (type: ts.Type): boolean => (type.flags & ts.TypeFlags.Number) !== 0;
  const type = site.types.typeAt(node);
  if (slot.others.some(isNumber)) return undefined;
  const isInferred = ts.isVariableDeclaration(node.parent) && !node.parent.type;
  const isWidened = !isInferred && !!site.types.of(type) && isWidenedByArithmetic(node, site);
  if (!isWidened && !alternativesOf(type).some(isNumber)) return undefined;
  const rest = alternativesOf(type).filter((each) => !isNumber(each) && !site.types.of(each));
  const cast = [
    site.nameOf(slot.subject, node),
    ...rest.map((each) => site.checker.typeToString(each)),
  ];
  const why = "The type now lists its values, so any other number needs an assertion.";
  return { why, parts: [tight(node), ` as ${cast.join(" | ")}`], isLoose: true };
};

export function memberWithValue(subject: SourceEnum, literal: ts.Expression): Member | undefined {
  const value = evaluate(literal);
  if (subject.model.flags) {
    const bits = bitsOf(literal, subject);
    return subject.model.members.find((member) => BigInt(member.value) === bits);
  }
  return subject.model.members.find((member) => member.value === value);
}

function isOf(primitive: string, type: ts.Type, { checker }: Site): boolean {
  const allowed = [
    checker.getStringType(),
    checker.getNumberType(),
    checker.getBigIntType(),
  ].filter((each) => primitive.includes(checker.typeToString(each)));
  return alternativesOf(type).every((part) =>
    allowed.some((each) => checker.isTypeAssignableTo(part, each)),
  );
}

/** In `members.includes(text as E)`, a value that is no member is simply not found. */
function isSoughtFor(node: ts.Node, site: Site): boolean {
  const call = withParentheses(node).parent;
  if (!ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return false;
  const declaration = site.checker.getResolvedSignature(call)?.declaration;
  const isSearch = /^(includes|indexOf|lastIndexOf|has|get|delete)$/.test(
    call.expression.name.text,
  );
  return isSearch && site.flows.isFromLibrary(declaration);
}

/** Whether a use is ready for a value that is no member, which `fromValue` would refuse first. */
function isValidation(use: ts.Node, site: Site): boolean {
  const { parent } = use;
  if (ts.isSwitchStatement(parent)) return parent.caseBlock.clauses.some(ts.isDefaultClause);
  if (ts.isElementAccessExpression(parent)) {
    return site.want(parent).kind === "test" || isComparedWithAbsence(parent, site);
  }
  const operator =
    ts.isBinaryExpression(parent) && parent.left === use && parent.operatorToken.getText();
  return (
    operator === "in" ||
    operator === "||" ||
    site.want(use).kind === "test" ||
    isComparedWithAbsence(use, site) ||
    isSoughtFor(use, site)
  );
}
