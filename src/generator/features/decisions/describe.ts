/** Tells of a decision what the reports need, so that they read no nodes. */
import ts from "typescript";
import type { Member, Spot } from "../../../decisions/model.ts";
import { constantOf } from "./lookups.ts";
import { anchorOf, type Decision, type Described, type Switch } from "./model.ts";
import { valueKey } from "./values.ts";

export function described(decision: Decision): Described {
  const anchor = anchorOf(decision);
  const statement = ts.findAncestor(
    anchor,
    (node) => ts.isStatement(node) || ts.isClassElement(node),
  );
  const constant = decision.kind === "list" ? decision.constant : undefined;
  return {
    ...decision,
    at: spotOf(anchor, endOf(decision)),
    statementStart: (statement ?? anchor).getStart(),
    owner: ownerOf(anchor),
    code: codeOf(decision),
    about: "tested" in decision ? valueKey(decision.tested) : constant?.name.getText(),
    accepted: decision.kind === "switch" ? acceptedBy(decision) : undefined,
  };
}

export function spotOf(node: ts.Node, end: number = node.end): Spot {
  const file = node.getSourceFile();
  const start = node.getStart();
  const line = file.getLineAndCharacterOfPosition(start).line + 1;
  return { path: file.fileName, text: file.text, line, start, end };
}

function endOf(decision: Decision): number {
  const { node } = decision;
  if (decision.kind === "chain") return decision.comparisons.at(-1)!.node.end;
  if (ts.isSwitchStatement(node) || ts.isIfStatement(node)) return node.expression.end + 1;
  return ts.isConditionalExpression(node) ? node.condition.end : node.end;
}

function codeOf(decision: Decision): string {
  const { node } = decision;
  if (decision.kind === "chain")
    return decision.comparisons
      .map((test) => test.node.getText())
      .join(decision.isNegated ? " && " : " || ");
  if (ts.isSwitchStatement(node)) return `switch (${node.expression.getText()})`;
  if (ts.isIfStatement(node)) return `if (${node.expression.getText()}) … else …`;
  if (ts.isConditionalExpression(node)) return `${node.condition.getText()} ? … : …`;
  const constant = decision.kind === "comparison" ? undefined : constantOf(node);
  return constant ? `${constant.name.getText()} = ${node.getText()}` : node.getText();
}

function ownerOf(anchor: ts.Node): string | undefined {
  const isOwner = (node: ts.Node): node is ts.NamedDeclaration =>
    ts.isFunctionDeclaration(node) ||
    ts.isClassElement(node) ||
    (ts.isVariableDeclaration(node) && ts.isSourceFile(node.parent.parent.parent));
  return ts.findAncestor(anchor, isOwner)?.name?.getText();
}

function acceptedBy({ node, members, cases }: Switch): Member[] | undefined {
  if (!ts.isSwitchStatement(node)) return undefined;
  const answers = new Map<Member | undefined, ts.SyntaxKind | undefined>();
  let answer: ts.SyntaxKind | undefined;
  // A case without statements has the answer of the next.
  for (const clause of node.caseBlock.clauses.toReversed()) {
    const [first] = clause.statements;
    if (first) answer = ts.isReturnStatement(first) ? first.expression?.kind : undefined;
    answers.set(cases?.get(clause), answer);
  }
  const answered = (kind: ts.SyntaxKind): Member[] =>
    members.filter((member) => answers.get(member) === kind);
  const [yes, no] = [answered(ts.SyntaxKind.TrueKeyword), answered(ts.SyntaxKind.FalseKeyword)];
  return yes.length > 0 && yes.length + no.length === members.length ? yes : undefined;
}
