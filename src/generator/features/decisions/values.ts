/** Questions about the expression that a decision tests. */
import ts from "typescript";

function isWrapper(
  node: ts.Node,
): node is
  | ts.ParenthesizedExpression
  | ts.NonNullExpression
  | ts.AssertionExpression
  | ts.SatisfiesExpression {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node)
  );
}

/** The expression inside all that only the type checker sees. */
export function unwrapped(node: ts.Expression): ts.Expression {
  while (isWrapper(node)) node = node.expression;
  return node;
}

/** The same for two spellings of one value, such as `a?.b` and `a!.b`. */
export function valueKey(expression: ts.Expression): string {
  const node = unwrapped(expression);
  if (ts.isPropertyAccessExpression(node)) return `${valueKey(node.expression)}.${node.name.text}`;
  if (!ts.isElementAccessExpression(node)) return node.getText().replace(/\s+/g, " ");
  const key = node.argumentExpression;
  const step = ts.isStringLiteralLike(key) ? `.${key.text}` : `[${valueKey(key)}]`;
  return valueKey(node.expression) + step;
}

export function literalValue(expression: ts.Expression): string | number | undefined {
  const node = unwrapped(expression);
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  const isNegative = ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken;
  return isNegative && ts.isNumericLiteral(node.operand) ? -Number(node.operand.text) : undefined;
}

/** What a name stands for, through any imports. */
export function symbolAt(node: ts.Node, checker: ts.TypeChecker): ts.Symbol | undefined {
  const isKeyed = ts.isElementAccessExpression(node);
  if (isKeyed && !ts.isStringLiteralLike(node.argumentExpression)) return undefined;
  const symbol = checker.getSymbolAtLocation(isKeyed ? node.argumentExpression : node);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The alternatives of a type, less `null` and `undefined`. */
export function partsOf(type: ts.Type): readonly ts.Type[] {
  const absent = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void;
  return (type.isUnion() ? type.types : [type]).filter(({ flags }) => !(flags & absent));
}

/** The values of a type that has nothing but strings and numbers written out. */
export function literalsOf(type: ts.Type): (string | number)[] | undefined {
  const parts = partsOf(type);
  const values = parts.flatMap((part) =>
    part.isStringLiteral() || part.isNumberLiteral() ? [part.value] : [],
  );
  return values.length > 0 && values.length === parts.length ? values : undefined;
}

export function isStrict(
  program: ts.Program,
  option: "strictNullChecks" | "noImplicitAny",
): boolean {
  const options = program.getCompilerOptions();
  return options[option] ?? options.strict ?? true;
}
