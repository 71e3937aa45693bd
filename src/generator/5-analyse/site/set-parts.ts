/** Writes the receivers, arguments and constants of calls on flag sets. */
import ts from "typescript";
import { alternativesOf, isNullish } from "../../2-read/enum-types.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import { positionsOf } from "../../base/model/bits.ts";
import { isAssignment, withoutParentheses } from "../../base/syntax/nodes.ts";
import { mayBeMissing } from "./absence.ts";
import { operand, slice, tight, type Part, type Want } from "./rewrite.ts";
import { methodFor } from "./set-operations.ts";
import type { Site } from "./site.ts";

function wantOfSet(subject: SourceEnum, site: Site): Want {
  return { kind: "member", type: site.wholeOf(subject), isDeclared: true };
}

/** `.name`, for a method or getter of a set, which a lean class then has. */
export function setMember(subject: SourceEnum, name: string, site: Site): string {
  site.need(subject, name);
  return `.${name}`;
}

/** The member with these bits, or the union of their flags. */
export function constantSet(bits: bigint, subject: SourceEnum, at: ts.Node, site: Site): string {
  const { members, flags } = subject.model;
  const named = members.find(({ value }) => BigInt(value) === bits);
  const isStandIn = flags!.standIns.some(({ name }) => name === named?.name);
  if (named && !isStandIn) return site.memberOf(subject, named, at);
  if (bits === 0n) return site.staticOf(subject, "none", at);
  const positions = new Set(positionsOf(bits));
  const singles = [...flags!.bits].filter(([, bit]) => positions.has(bit));
  const list = singles.map(([member]) => site.memberOf(subject, member, at)).join(", ");
  return `${site.staticOf(subject, "of", at)}(${list})`;
}

/** Whether a set may be `null` or `undefined`, which a bitwise operator takes for zero. */
export function mayBeAbsent(expression: ts.Expression, site: Site): boolean {
  const node = withoutAssertion(expression);
  return alternativesOf(site.types.typeAt(node)).some(isNullish) || mayBeMissing(node, site);
}

/** `options.flags! & m` is how people say that `undefined` will do as zero. */
function withoutAssertion(expression: ts.Expression): ts.Expression {
  const node = withoutParentheses(expression);
  return ts.isNonNullExpression(node) ? withoutAssertion(node.expression) : node;
}

export function receiverParts(node: ts.Expression, subject: SourceEnum, site: Site): Part[] {
  return mayBeAbsent(node, site)
    ? ["(", ...setParts(node, subject, site), ")"]
    : [tight(withoutParentheses(node), wantOfSet(subject, site))];
}

export function setParts(node: ts.Expression, subject: SourceEnum, site: Site): Part[] {
  const want = wantOfSet(subject, site);
  if (!mayBeAbsent(node, site)) {
    const inner = withoutParentheses(node);
    const isComma =
      ts.isBinaryExpression(inner) && inner.operatorToken.kind === ts.SyntaxKind.CommaToken;
    return [isComma ? tight(inner, want) : operand(inner, want)];
  }
  return [tight(withoutAssertion(node), want), ` ?? ${constantSet(0n, subject, node, site)}`];
}

/** The `|` expression that a node is, if it is one. */
export function unionIn(expression: ts.Expression, site: Site): ts.BinaryExpression | undefined {
  const node = withoutParentheses(expression);
  const isUnion = ts.isBinaryExpression(node) && methodFor(node) === "with" && !isAssignment(node);
  return isUnion && site.held(node) ? node : undefined;
}

/** `a | b | c` as the arguments `a, b, c`, with its comments and line breaks. */
export function argumentParts(node: ts.Expression, subject: SourceEnum, site: Site): Part[] {
  const union = unionIn(node, site);
  if (!union) return setParts(node, subject, site);
  const gap = gapIn(union);
  return [
    ...argumentParts(union.left, subject, site),
    ",",
    ...(gap.length > 0 ? gap : [" "]),
    ...argumentParts(union.right, subject, site),
  ];
}

/** The comments and line breaks around an operator. */
export function gapIn(node: ts.BinaryExpression): Part[] {
  const { left, operatorToken, right } = node;
  const { text } = node.getSourceFile();
  return [
    slice(node, left.end, operatorToken.getStart()),
    slice(node, operatorToken.end, right.getStart()),
  ].filter(({ start, end }) => /[\n/]/.test(text.slice(start, end)));
}

/** Like `gapIn`, where there are comments to keep. */
export function commentsIn(node: ts.BinaryExpression): Part[] {
  const between = node.getSourceFile().text.slice(node.left.end, node.right.getStart());
  return between.includes("/") ? gapIn(node) : [];
}
