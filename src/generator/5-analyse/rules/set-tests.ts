import ts from "typescript";
import { isNullish } from "../../2-read/enum-types.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import { evaluate } from "../../2-read/evaluate.ts";
import { isAssignment, isCallOf, withoutParentheses } from "../../base/syntax/nodes.ts";
import { branchesOf } from "../site/held.ts";
import { isRepeatable } from "../site/repeatable.ts";
import { KEPT, tight, type Part, type Rewrite, type Rule } from "../site/rewrite.ts";
import { checkEquality, checkStrays, mayBeNegative } from "../site/set-exactness.ts";
import {
  bitsOf,
  canBeSwapped,
  isConstant,
  isSet,
  operationOf,
  subjectIn,
  type Operation,
} from "../site/set-operations.ts";
import {
  argumentParts,
  commentsIn,
  constantSet,
  mayBeAbsent,
  receiverParts,
  setMember,
  setParts,
} from "../site/set-parts.ts";
import type { Site } from "../site/site.ts";

const HAS = "A set tells whether it has a flag.";
export const EMPTY = "Every set is truthy, so it is asked whether it is empty.";

/** `if (x & m)`, `!x`, `!!(x & m)` and `Boolean(x & m)`. */
export const setTests: Rule = (node, site) => {
  if (isIntersection(node, site) && site.want(node).kind === "test")
    return filled(node as ts.Expression, true, site);
  const negated = negatedIn(node);
  const twice = negated && negatedIn(negated);
  const isCast = ts.isCallExpression(node) && isCallOf(node, "Boolean") && node.arguments[0];
  const tested = twice ?? negated ?? (isCast ? withoutParentheses(isCast) : undefined);
  if (!tested || branchesOf(tested) || !subjectIn(tested, site)) return undefined;
  return mayBeAbsent(tested, site) ? undefined : filled(tested, tested !== negated, site);
};

/** `x === 0`, `(x & m) > 0`, `(x & m) === m` and `x === y`. */
export const setComparisons: Rule = (node, site) => {
  if (!ts.isBinaryExpression(node)) return undefined;
  const operator = node.operatorToken.getText();
  if (!/^([!=]==?|[<>])$/.test(operator)) return undefined;
  const sides = [withoutParentheses(node.left), withoutParentheses(node.right)] as const;
  const subject = subjectIn(sides[0], site) ?? subjectIn(sides[1], site);
  if (!subject || sides.some((side) => isNullish(site.types.typeAt(side)))) return undefined;
  if (!sides.every((side) => isSet(side, subject, site))) {
    if (site.want(node.left).kind === "kept") checkEquality(subject, sides, node, site);
    return undefined;
  }

  const zero = sides.findIndex((side) => isZero(side, subject, site));
  const other = sides[1 - zero];
  if (operator === "<" || operator === ">") {
    const isPositive = other && zero === (operator === ">" ? 1 : 0);
    const isExact = isPositive && !mayBeNegative(subject, other, site) && !mayBeAbsent(other, site);
    return isExact ? filled(other, true, site) : undefined;
  }
  const isEqual = operator.startsWith("=");
  // `x === E.None` says what it means, and stays.
  if (other && (evaluate(sides[zero]!) !== undefined || isIntersection(other, site))) {
    if (!mayBeAbsent(other, site)) return filled(other, !isEqual, site);
    checkStrays(subject, [other], node, site);
    const parts = [tight(other, KEPT), ` ${operator} ${constantSet(0n, subject, node, site)}`];
    const why = "The empty set is always the same object.";
    return site.held(other) && { why, parts, isLoose: true, isComparison: true };
  }
  checkEquality(subject, sides, node, site);
  return containment(sides, isEqual, site) ?? equality(sides, isEqual, subject, site);
};

type Sides = readonly [ts.Expression, ts.Expression];

/** Whether a node is `a & b` on sets, which has a test of its own. */
export function isIntersection(node: ts.Node, site: Site): boolean {
  const operation = operationOf(node, site);
  return operation?.method === "intersect" && !isAssignment(operation.node);
}

/** The test that a set has some flag or, if not `isFilled`, none. */
function filled(node: ts.Expression, isFilled: boolean, site: Site): Rewrite {
  const subject = subjectIn(node, site)!;
  checkStrays(subject, [node], node, site);
  if (!isIntersection(node, site)) {
    const isEmpty = setMember(subject, "isEmpty", site);
    return stated(EMPTY, [...receiverParts(node, subject, site), isEmpty], !isFilled);
  }
  const operation = operationOf(node, site)!;
  const named = site.types.memberNamedBy(operation.argument);
  const isSingle = named && subject.model.flags!.bits.has(named.member);
  return stated(HAS, asked(operation, isSingle ? "has" : "hasAny", site), isFilled);
}

/** `(x & m) === m`, in any order in which `m` cannot change between its two readings. */
function containment(sides: Sides, isEqual: boolean, site: Site): Rewrite | undefined {
  for (const [masked, mask] of [sides, [sides[1], sides[0]]]) {
    if (!isIntersection(masked, site) || mayBeAbsent(mask, site)) continue;
    if (!isConstant(mask, site) && !isRepeatable(mask, site)) continue;
    const operation = operationOf(masked, site)!;
    const { receiver, argument } = operation;
    const isMask = (node: ts.Expression): boolean => spelling(node) === spelling(mask);
    const isInOrder = masked === sides[0] && argument === operation.node.right;
    if (isMask(argument) && (isInOrder || canBeSwapped(receiver, mask, site)))
      return stated(HAS, asked(operation, "has", site), isEqual);
    if (isMask(receiver) && canBeSwapped(argument, mask, site)) {
      const swapped = { ...operation, receiver: argument, argument: receiver };
      return stated(HAS, asked(swapped, "has", site), isEqual);
    }
  }
  return undefined;
}

function equality(
  [left, right]: Sides,
  isEqual: boolean,
  subject: SourceEnum,
  site: Site,
): Rewrite | undefined {
  const isNamed = (side: ts.Expression): boolean => {
    const bits = ts.isLiteralExpression(side) && bitsOf(side, subject);
    const hasName = subject.model.members.some(({ value }) => BigInt(value) === bits);
    return hasName || !!site.types.memberNamedBy(side);
  };
  if ([left, right].some((side) => isNamed(side) || mayBeAbsent(side, site))) return undefined;
  const why = "Two sets with the same flags may be different objects.";
  const call = [setMember(subject, "equals", site), "(", ...setParts(right, subject, site), ")"];
  return stated(why, [...receiverParts(left, subject, site), ...call], isEqual);
}

function asked({ subject, node, receiver, argument }: Operation, name: string, site: Site): Part[] {
  const flags = [...commentsIn(node), ...argumentParts(argument, subject, site)];
  return [
    ...receiverParts(receiver, subject, site),
    setMember(subject, name, site),
    "(",
    ...flags,
    ")",
  ];
}

function stated(why: string, parts: Part[], holds: boolean): Rewrite {
  return holds
    ? { why, parts }
    : { why, parts: ["!", ...parts], isLoose: true, isComparison: true };
}

function negatedIn(node: ts.Node): ts.Expression | undefined {
  const isNot =
    ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken;
  return isNot ? withoutParentheses(node.operand) : undefined;
}

function isZero(node: ts.Expression, subject: SourceEnum, site: Site): boolean {
  const named = site.types.memberNamedBy(node);
  if (!named) return bitsOf(node, subject) === 0n;
  const isCutDown = subject.model.flags!.standIns.some(({ value }) => {
    return (value & subject.model.flags!.known) === 0n;
  });
  return !named.member.value && !isCutDown;
}

function spelling(node: ts.Expression): string {
  return withoutParentheses(node).getText().replace(/\s/g, "");
}
