/** A `switch` on members, and the ladders of `if` and `?:` that do the same. */
import ts from "typescript";
import { inOrder } from "../../../decisions/model.ts";
import { siblingsOf, withoutParentheses } from "../../base/syntax/nodes.ts";
import { byValue, operandsOf, type Tests } from "./chains.ts";
import { demandsNever, leaves, mustNotFallOut } from "./exhaustive.ts";
import type { Switch, Test } from "./model.ts";
import type { Recogniser } from "./recogniser.ts";

type Step = ts.IfStatement | ts.ConditionalExpression;

interface Rung {
  readonly step: Step;
  readonly tests: readonly Test[];
}

export interface Ladder extends Switch {
  readonly tests: readonly Test[];
}

export function switchAt(node: ts.SwitchStatement, recogniser: Recogniser): Switch | undefined {
  const tested = node.expression;
  const { clauses } = node.caseBlock;
  const namings = clauses.filter(ts.isCaseClause).flatMap((clause) => {
    const naming = recogniser.comparedWith(tested, clause.expression);
    return naming ? { clause, ...naming } : [];
  });
  const subject = namings[0]?.subject;
  if (!subject) return undefined;
  const fallback = clauses.find(ts.isDefaultClause);
  const isExhaustive = fallback
    ? demandsNever(fallback, tested, recogniser.checker)
    : demandsNever(statementAfter(node), tested, recogniser.checker) ||
      mustNotFallOut(node, recogniser.program);
  const cases = new Map(namings.map(({ clause, member }) => [clause, member]));
  const members = inOrder(subject, cases.values());
  return { kind: "switch", node, subject, members, isExhaustive, tested, cases };
}

/** Steps must come in source order, so that each ladder is met at its top. */
export function laddersIn(steps: readonly Step[], tests: Tests, checker: ts.TypeChecker): Ladder[] {
  const climbed = new Set<ts.Node>();
  return steps.flatMap((top) => {
    const rungs: Rung[] = [];
    let rest: ts.Node | undefined = top;
    while (rest && isStep(rest) && !climbed.has(rest)) {
      climbed.add(rest);
      const rung = rungAt(rest, tests);
      if (rung) rungs.push(rung);
      rest = otherwise(rest);
    }
    return byValue(rungs, (rung) => rung.tests[0]!).flatMap((own): Ladder | [] => {
      const all = own.flatMap((rung) => rung.tests);
      const { subject, tested } = all[0]!;
      const members = inOrder(
        subject,
        all.map(({ member }) => member),
      );
      if (own.length < 2 || members.length < 2) return [];
      const isExhaustive = demandsNever(rest, tested, checker);
      const node = own[0]!.step;
      return { kind: "switch", node, subject, members, isExhaustive, tested, tests: all };
    });
  });
}

export function isStep(node: ts.Node): node is Step {
  return ts.isIfStatement(node) || ts.isConditionalExpression(node);
}

/** A step whose whole condition asks whether one value is among some members. */
function rungAt(step: Step, tests: Tests): Rung | undefined {
  const condition = ts.isIfStatement(step) ? step.expression : step.condition;
  const operands = operandsOf(condition, ts.SyntaxKind.BarBarToken);
  const own = operands.flatMap((each) => tests.get(each) ?? []).filter((each) => !each.isNegated);
  const isRung = own.length === operands.length && byValue(own, (test) => test).length === 1;
  return isRung ? { step, tests: own } : undefined;
}

/** What runs if a step's condition is false, and only then. */
function otherwise(step: Step): ts.Node | undefined {
  if (ts.isConditionalExpression(step)) return withoutParentheses(step.whenFalse);
  if (step.elseStatement) return step.elseStatement;
  return leaves(step.thenStatement) ? statementAfter(step) : undefined;
}

function statementAfter(node: ts.Statement): ts.Statement | undefined {
  const { parent } = node;
  if (ts.isIfStatement(parent) && parent.elseStatement === node)
    return leaves(parent.thenStatement) ? statementAfter(parent) : undefined;
  const siblings = siblingsOf(node);
  return siblings[siblings.indexOf(node) + 1];
}
