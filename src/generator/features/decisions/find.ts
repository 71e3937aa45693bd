/** Finds every place whose result depends on which member a value is. */
import ts from "typescript";
import { byPlace } from "../../../decisions/model.ts";
import { walk } from "../../base/syntax/nodes.ts";
import { chainsAt, comparisonOf, testAt } from "./chains.ts";
import { described } from "./describe.ts";
import { listAt } from "./lists.ts";
import { Lookups } from "./lookups.ts";
import type { DecidedSubject, Decision, Described, Test } from "./model.ts";
import { Recogniser } from "./recogniser.ts";
import { findSubjects } from "./subjects.ts";
import { isStep, laddersIn, switchAt } from "./switches.ts";
import { mapAt, objectAt, rowsOf } from "./tables.ts";

/**
 * The subjects that some files declare, each with its decisions in those files. An `as const` object
 * that has neither a decision nor a type for its values is taken for settings, and left out.
 */
export function findDecisions(
  program: ts.Program,
  files: readonly ts.SourceFile[],
): DecidedSubject[] {
  const checker = program.getTypeChecker();
  const nodes: ts.Node[] = [];
  for (const file of files) {
    walk(file, (node) => {
      if (node.kind > ts.SyntaxKind.LastToken) nodes.push(node);
      return !ts.isTypeNode(node) || ts.isExpressionWithTypeArguments(node);
    });
  }
  const subjects = findSubjects(nodes, checker);
  if (subjects.all.length === 0) return [];
  const recogniser = new Recogniser(program, subjects);
  const decisions = [...branchesIn(nodes, recogniser), ...containersIn(nodes, recogniser)]
    .map(described)
    .sort(byPlace);

  const own = new Map<unknown, Described[]>(subjects.all.map((each) => [each, each.decisions]));
  for (const decision of decisions) own.get(decision.subject)!.push(decision);
  return subjects.all
    .filter((each) => each.kind !== "object" || each.typeAlias || each.decisions.length > 0)
    .sort(byPlace);
}

function branchesIn(nodes: readonly ts.Node[], recogniser: Recogniser): Decision[] {
  const binaries = nodes.filter(ts.isBinaryExpression);
  const tests = new Map<ts.Node, Test>();
  for (const node of binaries) {
    const test = testAt(node, recogniser);
    if (test) tests.set(node, test);
  }
  const chains = binaries.flatMap((node) => chainsAt(node, tests));
  const ladders = laddersIn(nodes.filter(isStep), tests, recogniser.checker);
  const taken = new Set([
    ...chains.flatMap((chain) => chain.comparisons),
    ...ladders.flatMap((ladder) => ladder.tests),
  ]);
  return [
    ...nodes.filter(ts.isSwitchStatement).flatMap((node) => switchAt(node, recogniser) ?? []),
    ...ladders,
    ...chains,
    ...[...tests.values()].filter((test) => !taken.has(test)).map(comparisonOf),
  ];
}

function containersIn(nodes: readonly ts.Node[], recogniser: Recogniser): Decision[] {
  const lookups = new Lookups(nodes, recogniser.checker);
  const rows = new Set<ts.Node>(nodes.filter(ts.isNewExpression).flatMap(rowsOf));
  return nodes.flatMap((node): Decision | [] => {
    if (ts.isNewExpression(node)) return mapAt(node, recogniser, lookups) ?? [];
    if (ts.isObjectLiteralExpression(node)) return objectAt(node, recogniser, lookups) ?? [];
    const isList = ts.isArrayLiteralExpression(node) && !rows.has(node);
    return (isList && listAt(node, recogniser, lookups)) || [];
  });
}
