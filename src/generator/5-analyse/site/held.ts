/** Decides whether an expression gives an instance of an enum class after rewriting. */
import ts from "typescript";
import { isNullish, type EnumType } from "../../2-read/enum-types.ts";
import { isAssignment } from "../../base/syntax/nodes.ts";
import { operationOf } from "./set-operations.ts";
import type { Site } from "./site.ts";

const { SyntaxKind } = ts;

export function heldBy(node: ts.Node, site: Site): EnumType | undefined {
  const { types } = site;
  const named = types.memberNamedBy(node);
  if (named) {
    const facts = { isWhole: false, hasNull: false, hasUndefined: false, others: [] };
    const { subject, member } = named;
    return site.isClass(subject) ? { ...facts, subject, members: new Set([member]) } : undefined;
  }
  const set = site.holders.readBy(node) ?? operationOf(node, site)?.subject;
  if (set) return site.wholeOf(set);
  if (isNeverAnEnum(node) || types.enumNamedBy(node)) return undefined;
  if (ts.isSatisfiesExpression(node) && !types.of(types.typeAt(node.type))) return undefined;
  if (ts.isBinaryExpression(node) && isAssignment(node)) {
    // An assignment gives what it stored.
    const holder = site.holders.readBy(node.left);
    if (holder) return site.wholeOf(holder);
    const stored = site.classType(types.declaredTypeAt(node.left));
    const type = types.typeAt(node);
    return stored && !isNullish(type) ? (site.classType(type) ?? stored) : undefined;
  }
  const branches = branchesOf(node);
  if (branches) return heldByAll(branches, site);

  const type = types.typeAt(node);
  if (ts.isNonNullExpression(node) && !site.classType(type) && site.holders.readBy(node.expression))
    return site.held(node.expression);
  const isNever = (type.flags & ts.TypeFlags.Never) !== 0;
  if (!isNever && !site.classType(type)) return undefined;
  if (ts.isNonNullExpression(node)) return site.held(node.expression) && site.classType(type);
  if (ts.isAssertionExpression(node)) {
    const asserted = site.classType(type);
    const inner = node.expression;
    const isSame = site.held(inner)?.subject === asserted?.subject;
    return isSame || isNullish(types.typeAt(inner)) ? asserted : undefined;
  }
  // A `string` that a comparison narrowed to a member still holds a string.
  const declared = site.classType(types.declaredTypeAt(node));
  if (declared && isNever) return { ...declared, hasNull: false, hasUndefined: false };
  return declared && site.classType(type);
}

/** The expressions of which one is the value of this one. */
export function branchesOf(node: ts.Node): ts.Expression[] | undefined {
  const passes =
    ts.isParenthesizedExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    (ts.isAssertionExpression(node) && ts.isConstTypeReference(node.type));
  if (passes) return [node.expression];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (!ts.isBinaryExpression(node)) return undefined;
  switch (node.operatorToken.kind) {
    case SyntaxKind.QuestionQuestionToken:
    case SyntaxKind.BarBarToken:
      return [node.left, node.right];
    case SyntaxKind.AmpersandAmpersandToken:
    case SyntaxKind.CommaToken:
      return [node.right];
    default:
      return undefined;
  }
}

function heldByAll(branches: readonly ts.Expression[], site: Site): EnumType | undefined {
  if (!branches.some((branch) => site.held(branch))) return undefined;
  const present = branches.filter((each) => site.held(each) || !isNullish(site.types.typeAt(each)));
  const all = present.map((branch) => site.held(branch));
  const [first] = all;
  if (!first || all.some((each) => each?.subject !== first.subject)) return undefined;
  return (
    site.classType(site.types.typeAt(branches[0]!.parent)) ??
    (first.subject.model.flags ? site.wholeOf(first.subject) : first)
  );
}

/** Whether an instance may stand for `0` or `""`, as the empty set does. */
export function mayBeFalsy({ subject, members, isWhole }: EnumType): boolean {
  return (isWhole && !!subject.model.flags) || [...members].some(({ value }) => !value);
}

function isNeverAnEnum(node: ts.Node): boolean {
  return (
    ts.isLiteralExpression(node) ||
    ts.isTemplateExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isFunctionLike(node) ||
    ts.isNewExpression(node) ||
    ts.isSpreadElement(node)
  );
}
