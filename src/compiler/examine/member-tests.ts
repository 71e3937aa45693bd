/** Finds code that asks which member it has, and so would pass over a new one. */
import ts from "typescript";
import { spanOf } from "../../generator/base/syntax/nodes.ts";
import type { Failure, Scope } from "./check.ts";
import { constantOf, type Member, tagsOf } from "./member-tags.ts";
import { classOf, makingOf, membersOf } from "./members.ts";
import { nameOf, referencesIn, type Subject } from "./subject.ts";

/** Looks in `places`, but not in the declarations of the members. */
export function findMemberTest(
  subject: Subject,
  declaration: ts.Declaration,
  places: readonly ts.Node[],
  { allowsTables }: Scope,
): Failure | undefined {
  const checker = subject.program.getTypeChecker();
  const owner = classOf(declaration);
  const members: readonly Member[] = ts.isEnumDeclaration(declaration)
    ? declaration.members
    : ((owner && membersOf(subject, owner)) ?? []);

  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (members.includes(node as Member) || ts.isTypeNode(node)) return;
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  places.forEach(visit);
  const compared = nodes.flatMap(comparedIn).map((each) => constantOf(checker, each));
  const tags = tagsOf(checker, members, new Set(compared));

  /** The member that an expression stands for, by name or by tag. */
  function named(node: ts.Node): Member | undefined {
    const isName = ts.isPropertyAccessExpression(node) || ts.isIdentifier(node);
    const used = isName ? referencesIn(subject, node) : [];
    return members.find((each) => used.includes(each)) ?? tags.get(constantOf(checker, node));
  }
  const areSome = ({ length }: readonly unknown[]): boolean =>
    length > 0 && length < members.length;

  function isCondition(node: ts.Node): boolean {
    if (
      ts.isBinaryExpression(node) &&
      node.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword
    ) {
      const makers = members.map(({ initializer }) => initializer && makingOf(initializer));
      return areSome(makers.filter((each) => each?.expression.getText() === node.right.getText()));
    }
    if (
      ts.isCallExpression(node) &&
      /\.(startsWith|endsWith|includes)$/.test(node.expression.getText())
    ) {
      const part = node.arguments[0] && constantOf(checker, node.arguments[0]);
      return typeof part === "string" && [...tags.keys()].some((tag) => String(tag).includes(part));
    }
    if (ts.isArrayLiteralExpression(node))
      return areSome([...new Set(node.elements.flatMap((each) => named(each) ?? []))]);
    return ts.isBinaryExpression(node) && comparedIn(node).some(named);
  }

  function isTable(node: ts.Node): boolean {
    if (ts.isCaseClause(node)) return named(node.expression) !== undefined;
    if (ts.isObjectLiteralExpression(node)) {
      // Keys that are the members' names are the cases of a `match`, or fail once a member is added.
      const keys = node.properties.filter((each) =>
        each.name && ts.isComputedPropertyName(each.name)
          ? named(each.name.expression)
          : tags.has(nameOf(each)) && nameOf(tags.get(nameOf(each))!) !== nameOf(each),
      );
      return keys.length > 1;
    }
    return (
      ts.isElementAccessExpression(node) &&
      /^this\.#?\w+$/.test(node.argumentExpression.getText()) &&
      checker.isArrayLikeType(checker.getTypeAtLocation(node.expression))
    );
  }

  const found = nodes.find((node) => isCondition(node) || (!allowsTables && isTable(node)));
  const message = "This picks out members by itself, so nobody who adds one is asked about it.";
  return found && { message, span: spanOf(found) };
}

/** What a node tests for equality. */
function comparedIn(node: ts.Node): ts.Expression[] {
  if (ts.isCaseClause(node)) return [node.expression];
  const isEquality = ts.isBinaryExpression(node) && /^[=!]==?$/.test(node.operatorToken.getText());
  return isEquality ? [node.left, node.right] : [];
}
