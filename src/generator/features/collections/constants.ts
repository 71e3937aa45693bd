/** Works out what a field of a new instance holds, where the code says so plainly. */
import ts from "typescript";
import { evaluate } from "../../2-read/evaluate.ts";
import type { Value } from "../../base/model/model.ts";
import { bareValue, isWritten, propertyNameText, walk } from "../../base/syntax/nodes.ts";
import { classOfType, instanceTypeOf } from "./read-members.ts";

export type Constant = Value | boolean;

/** An expression, with what the parameters that it can see were given. */
interface Bound {
  readonly node: ts.Expression;
  readonly given: ReadonlyMap<ts.Node, Bound | undefined>;
}

export function constantOf(
  subclass: ts.ClassDeclaration,
  field: string,
  checker: ts.TypeChecker,
): Constant | undefined {
  const property = instanceTypeOf(subclass, checker).getProperty(field);
  const stated = property && literalOf(checker.getTypeOfSymbol(property));
  if (stated !== undefined) return stated;
  const source = sourceOf(subclass, field, [], checker);
  const node = source && followed(source, checker)?.node;
  if (!node) return undefined;
  if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
  if (node.kind === ts.SyntaxKind.FalseKeyword) return false;
  return evaluate(node) ?? literalOf(checker.getTypeAtLocation(node));
}

function literalOf(type: ts.Type): Constant | undefined {
  if (type.isStringLiteral() || type.isNumberLiteral()) return type.value;
  if (!(type.flags & ts.TypeFlags.BigIntLiteral)) return undefined;
  const { negative, base10Value } = (type as ts.BigIntLiteralType).value;
  return BigInt((negative ? "-" : "") + base10Value);
}

/** The expression that a field gets its value from, followed through calls of `super`. */
function sourceOf(
  node: ts.ClassDeclaration,
  field: string,
  passed: readonly Bound[],
  checker: ts.TypeChecker,
): Bound | undefined {
  const constructor = node.members.filter(ts.isConstructorDeclaration).at(-1);
  if (constructor && !constructor.body) return undefined;
  const given = new Map<ts.Node, Bound | undefined>();
  constructor?.parameters.forEach((parameter, index) => {
    const fallback = parameter.initializer && { node: parameter.initializer, given };
    given.set(parameter, parameter.dotDotDotToken ? undefined : (passed[index] ?? fallback));
  });

  const [write, another] = constructor ? writesTo(field, constructor) : [];
  if (write) {
    const { parent } = write;
    const isPlain =
      ts.isBinaryExpression(parent) &&
      parent.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
      parent.parent.parent === constructor!.body;
    return isPlain && !another ? { node: parent.right, given } : undefined;
  }
  const parameter = constructor?.parameters.find(
    (each) => ts.isParameterPropertyDeclaration(each, constructor) && each.name.text === field,
  );
  if (parameter) return given.get(parameter);
  const own = node.members.find(
    (each) =>
      each.name &&
      propertyNameText(each.name) === field &&
      !(ts.getCombinedModifierFlags(each) & (ts.ModifierFlags.Static | ts.ModifierFlags.Ambient)),
  );
  if (own) {
    const value = valueOf(own);
    return value && { node: value, given };
  }

  const [parentType] = instanceTypeOf(node, checker).getBaseTypes() ?? [];
  const parent = parentType && classOfType(parentType);
  if (!parent || !constructor) return parent && sourceOf(parent, field, passed, checker);
  const call = constructor
    .body!.statements.map((each) => (ts.isExpressionStatement(each) ? each.expression : each))
    .filter(ts.isCallExpression)
    .find(({ expression }) => expression.kind === ts.SyntaxKind.SuperKeyword);
  if (!call || call.arguments.some(ts.isSpreadElement)) return undefined;
  const forwarded = call.arguments.map((each) => ({ node: each, given }));
  return sourceOf(parent, field, forwarded, checker);
}

function writesTo(field: string, constructor: ts.ConstructorDeclaration): ts.Node[] {
  const writes: ts.Node[] = [];
  walk(constructor, (node) => {
    if (!ts.isPropertyAccessExpression(node) || node.name.text !== field) return;
    if (node.expression.kind === ts.SyntaxKind.ThisKeyword && isWritten(node)) writes.push(node);
  });
  return writes;
}

function valueOf(member: ts.ClassElement): ts.Expression | undefined {
  if (ts.isPropertyDeclaration(member)) return member.initializer;
  const [first] = (ts.isGetAccessor(member) && member.body?.statements) || [];
  return first && ts.isReturnStatement(first) ? first.expression : undefined;
}

/** Replaces a parameter by its argument, and `options.id` by that property of the argument. */
function followed(bound: Bound, checker: ts.TypeChecker, depth = 0): Bound | undefined {
  // Defaults can name each other in a circle.
  if (depth > 100) return undefined;
  const { given } = bound;
  const node = bareValue(bound.node);
  const declaration = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)?.valueDeclaration;
  if (declaration && ts.isParameter(declaration)) {
    const argument = given.get(declaration);
    return argument && followed(argument, checker, depth + 1);
  }
  if (!ts.isPropertyAccessExpression(node)) return { node, given };
  const owner = followed({ node: node.expression, given }, checker, depth + 1);
  if (!owner || !ts.isObjectLiteralExpression(owner.node)) return { node, given };
  if (owner.node.properties.some(ts.isSpreadAssignment)) return undefined;
  const property = owner.node.properties
    .filter(ts.isPropertyAssignment)
    .find(({ name }) => propertyNameText(name) === node.name.text);
  return property && followed({ ...owner, node: property.initializer }, checker, depth + 1);
}
