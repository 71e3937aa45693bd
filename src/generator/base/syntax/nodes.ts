/** Small questions about the syntax tree. */
import ts from "typescript";
import type { Span } from "../model/result.ts";

export function spanOf(node: ts.Node): Span {
  return { start: node.getStart(), end: node.end };
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && !!ts.getModifiers(node)?.some((each) => each.kind === kind);
}

export function isExported(statement: ts.Node): boolean {
  return hasModifier(statement, ts.SyntaxKind.ExportKeyword);
}

export function isConst(declaration: ts.VariableDeclaration): boolean {
  return (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.BlockScoped) === ts.NodeFlags.Const;
}

/** The declaration of `const name = value`, if the statement is that and no more. */
export function soleConstant(statement: ts.Node): NamedConstant | undefined {
  if (!ts.isVariableStatement(statement)) return undefined;
  const [first, second] = statement.declarationList.declarations;
  const isSole = first && !second && isConst(first) && ts.isIdentifier(first.name);
  return isSole && first.initializer ? (first as NamedConstant) : undefined;
}

export type NamedConstant = ts.VariableDeclaration & {
  readonly name: ts.Identifier;
  readonly initializer: ts.Expression;
};

export function withoutParentheses(node: ts.Expression): ts.Expression {
  while (ts.isParenthesizedExpression(node)) node = node.expression;
  return node;
}

/** The node with the parentheses around it. */
export function withParentheses(node: ts.Node): ts.Node {
  while (ts.isParenthesizedExpression(node.parent)) node = node.parent;
  return node;
}

/** The value inside parentheses, assertions and `Object.freeze`. */
export function bareValue(node: ts.Expression): ts.Expression {
  for (;;) {
    if (ts.isCallExpression(node) && isCallOf(node, "Object.freeze") && node.arguments[0]) {
      node = node.arguments[0];
    } else if (
      ts.isParenthesizedExpression(node) ||
      ts.isAssertionExpression(node) ||
      ts.isSatisfiesExpression(node)
    ) {
      node = node.expression;
    } else return node;
  }
}

/** Whether a node calls a function written as `Object.keys` or `String` is. */
export function isCallOf(node: ts.Node, callee: string): boolean {
  return ts.isCallExpression(node) && dottedName(node.expression) === callee;
}

export function dottedName(node: ts.Node): string | undefined {
  if (ts.isIdentifier(node)) return node.text;
  if (!ts.isPropertyAccessExpression(node) || !ts.isIdentifier(node.expression)) return undefined;
  return `${node.expression.text}.${node.name.text}`;
}

export interface MethodCall {
  readonly call: ts.CallExpression;
  readonly name: string;
}

/** The call in `node.name(…)`. */
export function methodCalledOn(node: ts.Node): MethodCall | undefined {
  const { parent } = node;
  if (!ts.isPropertyAccessExpression(parent) || parent.expression !== node) return undefined;
  const call = parent.parent;
  const isCalled = ts.isCallExpression(call) && call.expression === parent;
  return isCalled ? { call, name: parent.name.text } : undefined;
}

export function propertyNameText(name: ts.PropertyName): string | undefined {
  const inner = ts.isComputedPropertyName(name) ? name.expression : name;
  return ts.isStringLiteralLike(inner) || (inner === name && ts.isIdentifier(inner))
    ? inner.text
    : undefined;
}

export function isAssignment(node: ts.BinaryExpression): boolean {
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

export function isIncrement(node: ts.Node): boolean {
  if (!ts.isPrefixUnaryExpression(node) && !ts.isPostfixUnaryExpression(node)) return false;
  const { operator } = node;
  return operator === ts.SyntaxKind.PlusPlusToken || operator === ts.SyntaxKind.MinusMinusToken;
}

/** Whether an expression is assigned to or deleted, also as part of a pattern. */
export function isWritten(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) return parent.left === node && isAssignment(parent);
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) {
    return parent.initializer === node;
  }
  if (ts.isPropertyAssignment(parent))
    return parent.initializer === node && isWritten(parent.parent);
  if (ts.isShorthandPropertyAssignment(parent) || ts.isSpreadAssignment(parent)) {
    return isWritten(parent.parent);
  }
  const isPart =
    ts.isParenthesizedExpression(parent) ||
    ts.isNonNullExpression(parent) ||
    ts.isAssertionExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isSpreadElement(parent);
  return isPart ? isWritten(parent) : isIncrement(parent) || ts.isDeleteExpression(parent);
}

/** Whether reading an expression twice is the same as reading it once. */
export function isSimpleReference(node: ts.Node): boolean {
  if (ts.isPropertyAccessExpression(node)) return isSimpleReference(node.expression);
  return ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword;
}

export function isInlineFunction(node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

/** Whether a node gives `this` a meaning of its own. */
export function bindsThis(node: ts.Node): boolean {
  return (
    ts.isClassLike(node) || ("body" in node && ts.isFunctionLike(node) && !ts.isArrowFunction(node))
  );
}

/** The statements of a file and of its namespaces, in order. */
export function outerStatementsOf(file: ts.SourceFile): ts.Statement[] {
  const found: ts.Statement[] = [];
  walk(file, (node) => {
    if (ts.isStatement(node)) found.push(node);
    return ts.isSourceFile(node) || ts.isModuleDeclaration(node) || ts.isModuleBlock(node);
  });
  return found;
}

/** Visits a node and all inside it in order, without recursion. `false` skips a node's children. */
export function walk(root: ts.Node, visit: (node: ts.Node) => boolean | void): void {
  const pending = [root];
  const children: ts.Node[] = [];
  const add = (child: ts.Node): void => void children.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    node.forEachChild(add);
    while (children.length > 0) pending.push(children.pop()!);
  }
}

export function contains(root: ts.Node, test: (node: ts.Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => !(found ||= test(node)));
  return found;
}

export function isInside(node: ts.Node, outer: ts.Node): boolean {
  return ts.findAncestor(node, (each) => each === outer) !== undefined;
}

/** False for the name of a declaration, a label and a name after a dot. */
export function isReference(identifier: ts.Identifier): boolean {
  const { parent } = identifier;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isQualifiedName(parent)) return parent.left === identifier;
  const roles = parent as { name?: ts.Node; propertyName?: ts.Node; label?: ts.Node };
  return ![roles.name, roles.propertyName, roles.label].includes(identifier);
}

/** The statements among which a statement stands. */
export function siblingsOf(statement: ts.Node): readonly ts.Statement[] {
  return (statement.parent as Partial<ts.Block>).statements ?? [];
}

/** `x satisfies never`, or `const rest: never = x` and `void rest`. */
export function isExhaustiveCheck(statement: ts.Statement): boolean {
  return /^([\w$()]+ satisfies |const [\w$]+: (never|null \| undefined) = [\w$]+;?$|void [\w$]+;?$)/.test(
    statement.getText(),
  );
}
