/** Finds the functions that are the helper for a set already, or could be. */
import ts from "typescript";
import type { Member } from "../../../decisions/model.ts";
import type { HelperFunction } from "../../2-read/helpers.ts";
import { isAsync } from "../../7-write/additions/functions.ts";
import {
  hasModifier,
  isExhaustiveCheck,
  soleConstant,
  withoutParentheses,
} from "../../base/syntax/nodes.ts";
import type { DecidedSubject, Decision } from "../decisions/model.ts";
import { literalValue, unwrapped } from "../decisions/values.ts";
import type { Existing } from "./model.ts";

export function existingHelpers(
  { decisions }: DecidedSubject,
  members: readonly Member[],
): Existing[] {
  return decisions.flatMap((decision) => {
    const statement = ts.findAncestor(decision.node, ({ parent }) =>
      ts.isSourceFile(parent),
    ) as ts.Statement;
    const constant = soleConstant(statement);
    const fn = constant && !constant.type ? constant.initializer : statement;
    const name = ts.isFunctionDeclaration(statement) ? statement.name : constant?.name;
    if (!name || !(ts.isFunctionDeclaration(fn) || ts.isArrowFunction(fn)) || !fn.body) return [];
    const [parameter, second] = fn.parameters;
    const isPlain =
      parameter?.type &&
      ts.isIdentifier(parameter.name) &&
      !second &&
      !parameter.initializer &&
      !parameter.dotDotDotToken &&
      !fn.typeParameters &&
      !fn.asteriskToken &&
      !isAsync(fn) &&
      !hasModifier(fn, ts.SyntaxKind.DefaultKeyword);
    const isInverted = isPlain ? polarityOf(decision, fn as HelperFunction, members) : undefined;
    const isOddGuard = isInverted && fn.type && ts.isTypePredicateNode(fn.type);
    return isInverted === undefined || isOddGuard
      ? []
      : { statement, name, fn: fn as HelperFunction, isInverted };
  });
}

/** Whether the function is false for the set. `undefined` if it does anything but test for it. */
function polarityOf(
  decision: Decision,
  fn: HelperFunction,
  members: readonly Member[],
): boolean | undefined {
  const isParameter = (node: ts.Expression | undefined): boolean =>
    !!node && unwrapped(node).getText() === fn.parameters[0]!.name.getText();
  const isSame = (named: readonly Member[]): boolean =>
    named.length === members.length && members.every((each) => named.includes(each));
  if (decision.kind === "switch")
    return ts.isSwitchStatement(decision.node) && isParameter(decision.tested)
      ? polarityOfSwitch(decision, decision.node, fn, isSame)
      : undefined;
  const result = returnedBy(fn.body);
  if (!result || !isSame(decision.members)) return undefined;
  if (decision.kind === "chain") {
    const isStrict = decision.comparisons.every(
      ({ node }) => node.operatorToken.getText().length === 3,
    );
    const isAll = decision.operands.length === decision.comparisons.length;
    return result === decision.node && isStrict && isAll && isParameter(decision.tested)
      ? decision.isNegated
      : undefined;
  }
  const [call] =
    decision.kind === "list" && !decision.constant && !decision.hasOthers ? decision.calls : [];
  return call === result &&
    !/indexOf$/.test(call.expression.getText()) &&
    isParameter(call.arguments[0])
    ? false
    : undefined;
}

function polarityOfSwitch(
  { subject }: Decision,
  node: ts.SwitchStatement,
  { body }: HelperFunction,
  isSame: (named: readonly Member[]) => boolean,
): boolean | undefined {
  const [first, ...after] = ts.isBlock(body) ? body.statements : [];
  if (first !== node) return undefined;
  const { clauses } = node.caseBlock;
  const answerFrom = (index: number): string | undefined => {
    const statements = [
      ...(index < 0 ? [] : clauses.slice(index).flatMap((each) => each.statements)),
      ...after,
    ];
    const next = statements
      .flatMap((each) => (ts.isBlock(each) ? each.statements : each))
      .find((each) => !isExhaustiveCheck(each));
    return next && ts.isReturnStatement(next)
      ? /^(true|false)$/.exec(next.expression?.getText() ?? "")?.[0]
      : undefined;
  };
  const fallback = answerFrom(clauses.findIndex(ts.isDefaultClause));
  const cases = clauses.flatMap((clause, index) =>
    ts.isCaseClause(clause) ? { clause, answer: answerFrom(index) } : [],
  );
  if (!fallback || cases.some(({ answer }) => !answer)) return undefined;
  const named = cases
    .filter(({ answer }) => answer !== fallback)
    .map(({ clause: { expression } }) =>
      subject.members.find(({ name, value }) =>
        ts.isPropertyAccessExpression(expression)
          ? expression.name.text === name
          : literalValue(expression) === value,
      ),
    );
  return named.every((each) => each !== undefined) && isSame(named)
    ? fallback === "true"
    : undefined;
}

/** The expression that a function does nothing but return. */
function returnedBy(body: ts.Node): ts.Expression | undefined {
  if (!ts.isBlock(body)) return withoutParentheses(body as ts.Expression);
  const [only, second] = body.statements;
  return only && !second && ts.isReturnStatement(only) && only.expression
    ? withoutParentheses(only.expression)
    : undefined;
}
