/** Tells where a rewritten expression needs parentheses. */
import ts from "typescript";
import { isAssignment } from "../../base/syntax/nodes.ts";

const { SyntaxKind } = ts;

/** Whether `.name` can follow the node as it is written. */
export function isTightNode(node: ts.Node): boolean {
  if (ts.isTypeNode(node)) return !ts.isUnionTypeNode(node) && !ts.isTypeOperatorNode(node);
  if (!ts.isExpression(node)) return true;
  if (ts.isNumericLiteral(node) || (ts.isNewExpression(node) && !node.arguments)) return false;
  return ts.isLeftHandSideExpression(node);
}

/** Whether any expression or type can stand where this node does. */
export function isFreeStanding(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) return isAssignment(parent);
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  switch (parent.kind) {
    case SyntaxKind.CallExpression:
    case SyntaxKind.NewExpression:
    case SyntaxKind.ElementAccessExpression:
    case SyntaxKind.AsExpression:
    case SyntaxKind.SatisfiesExpression:
    case SyntaxKind.TypeAssertionExpression:
      return (parent as ts.CallExpression).expression !== node;
    case SyntaxKind.PropertyAccessExpression:
    case SyntaxKind.NonNullExpression:
    case SyntaxKind.PrefixUnaryExpression:
    case SyntaxKind.TypeOfExpression:
    case SyntaxKind.VoidExpression:
    case SyntaxKind.AwaitExpression:
    case SyntaxKind.TaggedTemplateExpression:
    case SyntaxKind.ArrayType:
    case SyntaxKind.IndexedAccessType:
    case SyntaxKind.IntersectionType:
    case SyntaxKind.TypeOperator:
    case SyntaxKind.OptionalType:
      return false;
    default:
      return true;
  }
}

/** Whether a comparison can stand where this node does. */
export function takesComparison({ parent }: ts.Node): boolean {
  if (!ts.isBinaryExpression(parent)) return ts.isConditionalExpression(parent);
  return /^(&&|\|\||\?\?|,)$/.test(parent.operatorToken.getText());
}
