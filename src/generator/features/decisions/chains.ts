/** Comparisons with a member, and the chains that `||` and `&&` make of them. */
import ts from "typescript";
import { inOrder } from "../../../decisions/model.ts";
import { withoutParentheses, withParentheses } from "../../base/syntax/nodes.ts";
import type { Chain, Comparison, Test } from "./model.ts";
import type { Recogniser } from "./recogniser.ts";
import { literalValue, unwrapped, valueKey } from "./values.ts";

const { SyntaxKind } = ts;
const IS_NEGATED = new Map([
  [SyntaxKind.EqualsEqualsEqualsToken, false],
  [SyntaxKind.EqualsEqualsToken, false],
  [SyntaxKind.ExclamationEqualsEqualsToken, true],
  [SyntaxKind.ExclamationEqualsToken, true],
]);

export type Tests = ReadonlyMap<ts.Node, Test>;

export function testAt(node: ts.BinaryExpression, recogniser: Recogniser): Test | undefined {
  const isNegated = IS_NEGATED.get(node.operatorToken.kind);
  if (isNegated === undefined) return undefined;
  const sides = [
    [node.left, node.right],
    [node.right, node.left],
  ] as const;
  for (const [tested, other] of sides) {
    if (literalValue(tested) !== undefined || isMasked(tested)) continue;
    const naming = recogniser.comparedWith(tested, other);
    if (naming && !recogniser.named(tested)) return { node, ...naming, tested, isNegated };
  }
  return undefined;
}

/** `(flags & E.A) === E.A` asks for a bit, not which member a value is. */
function isMasked(tested: ts.Expression): boolean {
  const node = unwrapped(tested);
  return ts.isBinaryExpression(node) && node.operatorToken.kind === SyntaxKind.AmpersandToken;
}

export function comparisonOf({ node, subject, member, tested, isNegated }: Test): Comparison {
  const place = { node, subject, members: [member], isExhaustive: false };
  return { kind: "comparison", ...place, tested, isNegated };
}

/** The operands of a run of one operator, however it is put in parentheses. */
export function operandsOf(root: ts.Expression, operator: ts.SyntaxKind): ts.Expression[] {
  const operands: ts.Expression[] = [];
  const pending = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = withoutParentheses(next);
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === operator)
      pending.push(node.right, node.left);
    else operands.push(node);
  }
  return operands;
}

/** Some tests, sorted into those on one value. */
export function byValue<Item>(items: readonly Item[], testOf: (item: Item) => Test): Item[][] {
  const subjects = [...new Set(items.map((item) => testOf(item).subject))];
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const { subject, tested } = testOf(item);
    const key = `${subjects.indexOf(subject)} ${valueKey(tested)}`;
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** The chains of a run of `||` or `&&`. Nothing for a node that is only part of a run. */
export function chainsAt(node: ts.BinaryExpression, tests: Tests): Chain[] {
  const operator = node.operatorToken.kind;
  const isNegated = operator === SyntaxKind.AmpersandAmpersandToken;
  if (!isNegated && operator !== SyntaxKind.BarBarToken) return [];
  const { parent } = withParentheses(node);
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === operator) return [];
  const operands = operandsOf(node, operator);
  const links = operands
    .flatMap((operand) => tests.get(operand) ?? [])
    .filter((test) => test.isNegated === isNegated);
  return byValue(links, (test) => test).flatMap((comparisons) => {
    const { subject, tested } = comparisons[0]!;
    const members = inOrder(
      subject,
      comparisons.map(({ member }) => member),
    );
    if (members.length < 2) return [];
    const place = { node, subject, members, isExhaustive: false };
    return { kind: "chain", ...place, tested, comparisons, operands, isNegated };
  });
}
