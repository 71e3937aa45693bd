import ts from "typescript";
import { contains } from "../../base/syntax/nodes.ts";
import { branchesOf } from "../site/held.ts";
import type { Rule } from "../site/rewrite.ts";
import { subjectIn } from "../site/set-operations.ts";

/**
 * With no written type, the compiler takes `E.A` beside `E.A | E.B` for two numbers wherever either
 * may be read. One would be a set and the other a number, under one type.
 */
export const mixedRows: Rule = (node, site) => {
  const subject = node.parent && valueOf(node.parent) === node && subjectIn(node, site);
  const want = subject ? site.want(node) : undefined;
  if (!subject || want?.kind !== "member" || want.isDeclared) return undefined;
  const own = node.parent as ts.PropertyAssignment;
  const isNumberBeside = (other: ts.Node): boolean => {
    const value = valueOf(other);
    if (!value || site.types.pure(site.types.typeAt(value))) return false;
    if (other.parent === own.parent) return subjectIn(value, site) === subject;
    const isNumber = site.types.typeAt(value).flags & ts.TypeFlags.NumberLike;
    return !!isNumber && (other as ts.PropertyAssignment).name.getText() === own.name.getText();
  };
  if (!contains(outermostLiteral(own.parent), isNumberBeside)) return undefined;
  const reason = `with no written type, this is ${subject.name} and a value beside it is a number`;
  return site.obstruct(subject, node, reason);
};

function valueOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isShorthandPropertyAssignment(node)) return node.name;
  return ts.isPropertyAssignment(node) ? node.initializer : undefined;
}

function outermostLiteral(node: ts.Node): ts.Node {
  const { parent } = node;
  if (ts.isPropertyAssignment(parent)) return outermostLiteral(parent.parent);
  return ts.isArrayLiteralExpression(parent) || branchesOf(parent)
    ? outermostLiteral(parent)
    : node;
}
