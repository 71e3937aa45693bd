import ts from "typescript";
import { constantOf } from "./lookups.ts";
import { anchorOf, type Decision } from "./model.ts";

const MAX_LENGTH = 72;

/** Enough of a decision's code to know it by, on one line. */
export function excerptOf(decision: Decision): string {
  const text = codeOf(decision).replace(/\s+/g, " ").replace(/\[ /g, "[").replace(/,? \]/g, "]");
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH - 1).trimEnd()}…` : text;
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

/** The name of the function, method or constant in which a decision stands. */
export function ownerOf(decision: Decision): string | undefined {
  const isOwner = (node: ts.Node): node is ts.NamedDeclaration =>
    ts.isFunctionDeclaration(node) ||
    ts.isClassElement(node) ||
    (ts.isVariableDeclaration(node) && ts.isSourceFile(node.parent.parent.parent));
  return ts.findAncestor(anchorOf(decision), isOwner)?.name?.getText();
}
