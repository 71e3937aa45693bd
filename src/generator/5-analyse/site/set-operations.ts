/** Reads bitwise expressions as operations on flag sets. The compiler types them all as `number`. */
import ts from "typescript";
import type { SourceEnum } from "../../2-read/enums.ts";
import { evaluate } from "../../2-read/evaluate.ts";
import { bareValue, isAssignment, withoutParentheses } from "../../base/syntax/nodes.ts";
import { branchesOf } from "./held.ts";
import { isRepeatable } from "./repeatable.ts";
import type { Site } from "./site.ts";

const { SyntaxKind } = ts;

export type SetMethod = "with" | "without" | "intersect" | "toggle";

export interface Operation {
  readonly subject: SourceEnum;
  readonly node: ts.BinaryExpression;
  readonly method: SetMethod;
  readonly receiver: ts.Expression;
  /** Without the `~` of `a & ~b`. */
  readonly argument: ts.Expression;
}

const METHODS: ReadonlyMap<ts.SyntaxKind, SetMethod> = new Map([
  [SyntaxKind.BarToken, "with"],
  [SyntaxKind.BarEqualsToken, "with"],
  [SyntaxKind.AmpersandToken, "intersect"],
  [SyntaxKind.AmpersandEqualsToken, "intersect"],
  [SyntaxKind.CaretToken, "toggle"],
  [SyntaxKind.CaretEqualsToken, "toggle"],
]);

/** The method for `|`, `&` or `^`, or for its assignment, whatever the operands are. */
export function methodFor(node: ts.Node): SetMethod | undefined {
  return ts.isBinaryExpression(node) ? METHODS.get(node.operatorToken.kind) : undefined;
}

/** The `m` of `~m`. */
export function invertedIn(expression: ts.Expression): ts.Expression | undefined {
  const node = withoutParentheses(expression);
  const isInverted = ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.TildeToken;
  return isInverted ? node.operand : undefined;
}

/** The operation, if both operands are sets of one class. */
export function operationOf(node: ts.Node, site: Site): Operation | undefined {
  let method = methodFor(node);
  if (!method || !ts.isBinaryExpression(node)) return undefined;
  let [receiver, argument] = [node.left, node.right];
  if (method === "intersect") {
    const readsBetterSwapped = invertedIn(receiver) || isConstant(receiver, site);
    const canSwap = !isAssignment(node) && canBeSwapped(receiver, argument, site);
    if (readsBetterSwapped && canSwap && !invertedIn(argument) && !isConstant(argument, site))
      [receiver, argument] = [argument, receiver];
    else if (invertedIn(receiver) && canSwap) [receiver, argument] = [argument, receiver];
    const inverted = invertedIn(argument);
    if (inverted) [method, argument] = ["without", inverted];
  }
  const subject = isAssignment(node)
    ? storedIn(receiver, site)
    : (subjectIn(receiver, site) ?? subjectIn(argument, site));
  const fits =
    subject &&
    (isAssignment(node) || isSet(receiver, subject, site)) &&
    isSet(argument, subject, site);
  return fits ? { subject, node, method, receiver, argument } : undefined;
}

/** The flag set that the target of an assignment holds. */
export function storedIn(target: ts.Node, site: Site): SourceEnum | undefined {
  const subject =
    site.holders.readBy(target) ?? site.classType(site.types.declaredTypeAt(target))?.subject;
  return subject?.model.flags && subject;
}

/** The flag set that an expression, or one of its branches, gives. */
export function subjectIn(node: ts.Node, site: Site): SourceEnum | undefined {
  const subject = site.held(node)?.subject;
  if (subject) return subject.model.flags && subject;
  return branchesOf(node)
    ?.map((branch) => subjectIn(branch, site))
    .find((each) => each);
}

/** Whether an expression gives a set where one is wanted, as `isOn ? E.A : 0` does. */
export function isSet(node: ts.Expression, subject: SourceEnum, site: Site): boolean {
  const branches = branchesOf(node);
  if (!branches) return site.held(node)?.subject === subject || bitsOf(node, subject) !== undefined;
  if (ts.isBinaryExpression(node) && node.operatorToken.kind !== SyntaxKind.CommaToken) {
    // The left side may be the result, and `||` and `&&` have to test it first.
    const isTested = node.operatorToken.kind !== SyntaxKind.QuestionQuestionToken;
    if (site.held(node.left)?.subject !== subject) return false;
    if (isTested && !isRepeatable(node.left, site)) return false;
  }
  return branches.every((branch) => isSet(branch, subject, site));
}

/** The bits of a literal that is made of flags. */
export function bitsOf(node: ts.Expression, subject: SourceEnum): bigint | undefined {
  const value = evaluate(bareValue(node));
  if (typeof value !== "bigint" && !Number.isSafeInteger(value)) return undefined;
  const bits = BigInt(value!);
  if (bits === 0n) return bits;
  // The literal was written for other numbers, or has the bit that `|` and `&` take for a sign.
  if (subject.fidelity === "renumbered" || (typeof value === "number" && bits >= 2n ** 31n))
    return undefined;
  return (bits & ~subject.model.flags!.known) === 0n ? bits : undefined;
}

/** Whether an expression is nothing but members and literals. */
export function isConstant(expression: ts.Expression, site: Site): boolean {
  const node = withoutParentheses(invertedIn(expression) ?? expression);
  if (ts.isBinaryExpression(node) && methodFor(node) && !isAssignment(node))
    return isConstant(node.right, site) && isConstant(node.left, site);
  return !!site.types.memberNamedBy(node) || evaluate(node) !== undefined;
}

/** Whether it makes no difference which of two expressions is worked out first. */
export function canBeSwapped(one: ts.Expression, other: ts.Expression, site: Site): boolean {
  const both = [one, other];
  return (
    both.some((each) => isConstant(each, site)) ||
    both.every((each) => isRepeatable(withoutParentheses(invertedIn(each) ?? each), site))
  );
}
