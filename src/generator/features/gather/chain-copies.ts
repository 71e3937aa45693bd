/** Turns a chain of comparisons into one call, where that means the same. */
import ts from "typescript";
import type { Description, Member } from "../../../decisions/model.ts";
import { copied, type Code } from "../../base/model/code.ts";
import { print } from "../../base/model/print.ts";
import type { Span } from "../../base/model/result.ts";
import {
  contains,
  isAssignment,
  isIncrement,
  spanOf,
  withoutParentheses,
  withParentheses,
} from "../../base/syntax/nodes.ts";
import type { Chain } from "../decisions/model.ts";
import type { Copy, Splice, Use } from "./model.ts";

/** Prettier's default, which most projects keep. */
const WIDTH = 80;

/** A reason if it has to stay. */
export function chainCopy(chain: Chain & Description, checker: ts.TypeChecker): Copy | string {
  const { comparisons, operands, tested } = chain;
  const nodes = new Set<ts.Node>(comparisons.map(({ node }) => node));
  if (!isPure(tested, checker)) return "the value is worked out anew for each comparison";
  const isLoose = comparisons.some(
    ({ node, member }) => node.operatorToken.getText().length === 2 && !isPlainText(member.value),
  );
  if (isLoose) return "`==` also takes text for a number";
  const [first, last] = [comparisons[0]!.node, comparisons.at(-1)!.node];
  const between = operands.filter(
    (each) => !nodes.has(each) && each.pos > first.pos && each.pos < last.pos,
  );
  if (!between.every((each) => isPure(each, checker)))
    return "an operand between the comparisons may have effects";
  const isBoolean = (node: ts.Node): boolean =>
    !!(checker.getTypeAtLocation(node).flags & ts.TypeFlags.BooleanLike);
  if (!between.every(isBoolean) && !isOnlyTested(chain.node))
    return "an operand between the comparisons may be the result";

  const file = first.getSourceFile();
  const isWhole = operands.length === nodes.size;
  const dropped = isWhole ? [] : droppedSpans(chain.node, new Set([...nodes].slice(1)));
  const replaced = isWhole ? chain.node : first;
  if ([spanOf(replaced), ...dropped].some((span) => hasComment(file, span)))
    return "there are comments between the comparisons";
  const use: Use = {
    node: replaced,
    tested,
    splices: (callee) => [
      callInPlaceOf(replaced, (flips) => [
        callee(chain.isNegated !== flips),
        "(",
        copyOf(withoutParentheses(tested)),
        ")",
      ]),
      ...dropped.map((span) => ({ file, ...span, code: "" })),
    ],
  };
  return { place: chain, uses: [use], spent: undefined };
}

export function copyOf(node: ts.Node): Code {
  return copied(node.getText(), true, spanOf(node));
}

/** Takes along the parentheses, the `!` and the line breaks that only the old code needed. */
export function callInPlaceOf(node: ts.Node, call: (flips: boolean) => Code): Splice {
  const file = node.getSourceFile();
  const { text } = file;
  const isBare = (outer: ts.Node): boolean => !hasComment(file, spanOf(outer));
  const enclosed = withParentheses(node);
  const isOperand = ts.isPropertyAccessExpression(enclosed.parent);
  let outer = isBare(enclosed) && !isOperand ? enclosed : node;
  const { parent } = outer;
  const flips =
    ts.isPrefixUnaryExpression(parent) && parent.operator === ts.SyntaxKind.ExclamationToken;
  if (flips) outer = parent;
  const code = call(flips);
  const start = outer.getStart();
  const before = /(\S)(\s*\n\s*)$/.exec(text.slice(Math.max(0, start - 200), start));
  const after = /^\s*(\S)/.exec(text.slice(outer.end, outer.end + 200));
  const isClosed =
    !!before &&
    !!after &&
    ["()", "{}"].includes(before[1]! + after[1]!) &&
    !ts.isCallExpression(outer.parent);
  const isValue = !!before && /[=>:]/.test(before[1]!) && !!after && /[;,]/.test(after[1]!);
  const from = start - (before?.[2]!.length ?? 0);
  const line = text.slice(text.lastIndexOf("\n", from - 1) + 1, from);
  const fits = line.length + print(code).text.length + 3 <= WIDTH && !line.includes("//");
  if (fits && isClosed) return { file, start: from, end: outer.end + after[0].length - 1, code };
  if (fits && isValue) return { file, start: from, end: outer.end, code: [" ", code] };
  return { file, start, end: outer.end, code: [/[\w$]/.test(text[start - 1] ?? "") && " ", code] };
}

/** The text that goes with some operands of a run: each with one operator, and its parentheses. */
function droppedSpans(root: ts.Expression, gone: ReadonlySet<ts.Node>): Span[] {
  const isGone = (each: ts.Expression): boolean => {
    const node = withoutParentheses(each);
    return gone.has(node) || (isRun(node) && isGone(node.left) && isGone(node.right));
  };
  const node = withoutParentheses(root);
  if (!isRun(node)) return [];
  const { left, right } = node;
  if (isGone(right)) return [...droppedSpans(left, gone), { start: left.end, end: right.end }];
  if (isGone(left))
    return [{ start: left.getStart(), end: right.getStart() }, ...droppedSpans(right, gone)];
  return [...droppedSpans(left, gone), ...droppedSpans(right, gone)];
}

function isRun(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && /^(&&|\|\|)$/.test(node.operatorToken.getText());
}

function isOnlyTested(node: ts.Node): boolean {
  const outer = withParentheses(node);
  const { parent } = outer;
  if (isRun(parent)) return isOnlyTested(parent);
  if (ts.isConditionalExpression(parent)) return parent.condition === outer;
  return (
    ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isPrefixUnaryExpression(parent)
  );
}

function isPlainText(value: Member["value"]): boolean {
  return typeof value === "string" && Number.isNaN(Number(value));
}

export function hasComment(file: ts.SourceFile, { start, end }: Span): boolean {
  return /\/[/*]/.test(file.text.slice(start, end).replace(/(["'`])(?:\\.|(?!\1).)*\1/g, ""));
}

/** Whether leaving out one evaluation changes nothing. A getter that is in sight must be as plain. */
function isPure(root: ts.Node, checker: ts.TypeChecker, seen = new Set<ts.Node>()): boolean {
  return !contains(root, (node) => {
    const getter =
      ts.isPropertyAccessExpression(node) &&
      checker.getSymbolAtLocation(node)?.declarations?.find(ts.isGetAccessor);
    if (getter && getter.body && !seen.has(getter))
      return !isPure(getter.body, checker, seen.add(getter));
    return (
      ts.isCallOrNewExpression(node) ||
      ts.isAwaitExpression(node) ||
      ts.isYieldExpression(node) ||
      ts.isTaggedTemplateExpression(node) ||
      ts.isDeleteExpression(node) ||
      isIncrement(node) ||
      (ts.isBinaryExpression(node) && isAssignment(node))
    );
  });
}
