import ts from "typescript";
import type { SourceEnum } from "../../2-read/enums.ts";
import { bareValue, isAssignment, withoutParentheses } from "../../base/syntax/nodes.ts";
import { isRepeatable } from "../site/repeatable.ts";
import {
  operand,
  PRIMITIVE,
  tight,
  type Conversion,
  type Part,
  type Rule,
} from "../site/rewrite.ts";
import { checkValue, outgrowsNumbers } from "../site/set-exactness.ts";
import {
  bitsOf,
  invertedIn,
  isConstant,
  methodFor,
  operationOf,
  storedIn,
  subjectIn,
  type Operation,
} from "../site/set-operations.ts";
import {
  argumentParts,
  commentsIn,
  constantSet,
  gapIn,
  receiverParts,
  setMember,
  unionIn,
} from "../site/set-parts.ts";
import type { Site } from "../site/site.ts";

const WHY = "A set has a method for each bitwise operator.";
const MASKED = "A mask leaves nothing but flags, so the result is a set again.";

/** `a | b`, `a & b`, `a & ~b` and `a ^ b`. */
export const bitwise: Rule = (node, site) => {
  const operation = operationOf(node, site);
  if (!operation || isAssignment(operation.node)) return undefined;
  const { subject, method } = operation;
  const parts = method === "with" ? union(operation.node, subject, site) : call(operation, site);
  return { why: WHY, parts };
};

/** `x |= m` becomes `x = x.with(m)`, which names the target twice. */
export const bitwiseAssignments: Rule = (node, site) => {
  if (!ts.isBinaryExpression(node) || !methodFor(node) || !isAssignment(node)) return undefined;
  const { left, right } = node;
  const subject = storedIn(left, site);
  if (!subject) return undefined;
  if (!isSteadyTarget(left, site))
    return site.obstruct(subject, node, "the target would have to be worked out twice");
  const operation = operationOf(node, site);
  const target = [operand(ts.isNonNullExpression(left) ? left.expression : left), " = "];
  if (operation) return { why: WHY, parts: [...target, ...call(operation, site)], isLoose: true };
  if (methodFor(node) !== "intersect" || outgrowsNumbers(subject))
    return site.obstruct(subject, node, strayReason(right));
  checkValue(subject, left, left, site);
  const lookup = site.staticOf(subject, "fromValue", node);
  const mask = invertedIn(right) ? operand(right, PRIMITIVE) : tight(right, PRIMITIVE);
  const masked = [...receiverParts(left, subject, site), ".value & ", mask];
  return { why: MASKED, parts: [...target, lookup, "(", ...masked, ")"], isLoose: true };
};

/** A literal, or bits that were worked out as numbers, where a set is wanted. */
export const fromBits: Conversion = (node, want, site) => {
  const subject = want.kind === "member" ? want.type.subject : undefined;
  if (!subject?.model.flags || site.held(node) || want.kind !== "member") return undefined;
  if (want.type.others.length > 0) return undefined;
  const bits = bitsOf(node, subject);
  if (bits !== undefined) {
    const why = "A literal cannot stand for a set, so its flags are named.";
    return { why, parts: [constantSet(bits, subject, node, site)] };
  }
  const source = bareValue(node);
  if (!isMasked(source, subject, site)) return undefined;
  const lookup = site.staticOf(subject, "fromValue", node);
  return { why: MASKED, parts: [lookup, "(", operand(node), ")"] };
};

export function strayReason(node: ts.Expression): string {
  return invertedIn(node)
    ? "`~` also sets the bits that no flag has"
    : "a plain number can bring in bits that no flag has";
}

function isMasked(expression: ts.Expression, subject: SourceEnum, site: Site): boolean {
  const node = withoutParentheses(expression);
  if (!ts.isBinaryExpression(node) || !methodFor(node) || isAssignment(node))
    return subjectIn(node, site) === subject && !!site.held(node);
  const sides = [node.left, node.right].map((side) => isMasked(side, subject, site));
  return methodFor(node) === "intersect" ? sides.includes(true) : !sides.includes(false);
}

function call({ subject, node, method, receiver, argument }: Operation, site: Site): Part[] {
  return [
    ...receiverParts(receiver, subject, site),
    `${setMember(subject, method, site)}(`,
    ...commentsIn(node),
    ...argumentParts(argument, subject, site),
    ")",
  ];
}

/** `x.with(a, b)` where a chain starts from a set, and `E.of(a, b)` where it only lists flags. */
function union(node: ts.BinaryExpression, subject: SourceEnum, site: Site): Part[] {
  const links = [node];
  for (let inner; (inner = unionIn(links[0]!.left, site));) links.unshift(inner);
  const [head, ...tail] = links as [ts.BinaryExpression, ...ts.BinaryExpression[]];
  const start = withoutParentheses(head.left);
  if (isConstant(start, site) || ts.isConditionalExpression(start)) {
    const of = site.staticOf(subject, "of", node);
    return [of, "(", ...argumentParts(node, subject, site), ")"];
  }
  const rest = tail.flatMap((link) => {
    const gap = gapIn(link);
    return [",", ...(gap.length > 0 ? gap : [" "]), ...argumentParts(link.right, subject, site)];
  });
  const first = [...gapIn(head), ...argumentParts(head.right, subject, site)];
  const method = setMember(subject, "with", site);
  return [...receiverParts(start, subject, site), method, "(", ...first, ...rest, ")"];
}

/** The last step may be an accessor, since that is still read once and written once. */
function isSteadyTarget(expression: ts.Expression, site: Site): boolean {
  const isSteady = (each: ts.Expression): boolean => {
    const node = unwrapped(each);
    if (ts.isLiteralExpression(node) || site.types.memberNamedBy(node)) return true;
    const isGetter = (site.types.symbolAt(node)?.flags ?? 0) & ts.SymbolFlags.Accessor;
    return !isGetter && isSteadyTarget(node, site);
  };
  const node = unwrapped(expression);
  if (ts.isPropertyAccessExpression(node)) return isSteady(node.expression);
  if (ts.isElementAccessExpression(node))
    return isSteady(node.expression) && isSteady(node.argumentExpression);
  return isRepeatable(node, site);
}

function unwrapped(node: ts.Expression): ts.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAssertionExpression(node);
  return isWrapper ? unwrapped(node.expression) : node;
}
