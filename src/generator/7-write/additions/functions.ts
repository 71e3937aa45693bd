/** Takes functions apart, so that they can be put together again as methods. */
import ts from "typescript";
import type { HelperFunction } from "../../2-read/helpers.ts";
import { typeText } from "../../5-analyse/site/type-text.ts";
import { code, copied, joined, list, type Code } from "../../base/model/code.ts";
import { startOf } from "../../base/model/print.ts";
import { commentsBefore, commentSource } from "../../base/syntax/comments.ts";
import { hasModifier } from "../../base/syntax/nodes.ts";
import type { Tools } from "./tools.ts";

/** An expression as the body of an arrow function, where `{` would start a block. */
export function arrowBody(expression: Code): Code {
  return startOf(expression).startsWith("{") ? ["(", expression, ")"] : expression;
}

export function isAsync(fn: ts.Node): boolean {
  return hasModifier(fn, ts.SyntaxKind.AsyncKeyword);
}

/** `async name<T>(parameters): type`. */
export function headOf(
  fn: HelperFunction,
  name: string,
  parameters: readonly Code[],
  result: Code,
  tools: Tools,
  awaits = isAsync(fn),
): Code {
  const prefix = (awaits ? "async " : "") + (fn.asteriskToken ? "*" : "");
  return [prefix, name, typeParametersOf(fn, tools), list("(", parameters, ")"), ": ", result];
}

export function typeParametersOf({ typeParameters }: HelperFunction, { renderer }: Tools): Code {
  return (
    typeParameters &&
    code`<${joined(
      typeParameters.map((each) => renderer.node(each)),
      ", ",
    )}>`
  );
}

/** A method states its types, which a function may have left to the compiler. */
export function resultOf(fn: HelperFunction, { analysis, renderer }: Tools): Code {
  if (fn.type) return renderer.node(fn.type);
  const set = analysis.holders.declaredBy(fn);
  if (set) return analysis.nameOf(set, fn);
  const signature = analysis.checker.getSignatureFromDeclaration(fn);
  return signature ? typeText(signature.getReturnType(), fn, analysis) : "unknown";
}

export function typeOfParameter(
  parameter: ts.ParameterDeclaration,
  { analysis, renderer }: Tools,
): Code {
  if (parameter.type) return renderer.node(parameter.type);
  return typeText(analysis.types.typeAt(parameter.name), parameter, analysis);
}

export function parameterOf(
  parameter: ts.ParameterDeclaration,
  tools: Tools,
  receivers?: ReadonlySet<ts.Node>,
): Code {
  const { renderer } = tools;
  const { text } = parameter.getSourceFile();
  const comments = commentsBefore(parameter).map((span) => {
    const comment = commentSource(text, span);
    return [copied(comment), comment.startsWith("//") ? "\n" : " "];
  });
  const { name, type, initializer } = parameter;
  const written =
    type ||
    !initializer ||
    ts.isLiteralExpression(initializer) ||
    /^(true|false)$/.test(initializer.getText())
      ? renderer.node(parameter, receivers)
      : code`${renderer.node(name)}: ${typeOfParameter(parameter, tools)} = ${renderer.node(initializer, receivers)}`;
  return [comments, written];
}

/** The statements of a function, with their comments. */
export function bodyOf(
  { body }: HelperFunction,
  { renderer }: Tools,
  receivers?: ReadonlySet<ts.Node>,
): Code {
  if (!ts.isBlock(body)) {
    const { text } = body.getSourceFile();
    const comments = commentsBefore(body).map((span) => [copied(commentSource(text, span)), "\n"]);
    const value =
      ts.isParenthesizedExpression(body) && ts.isObjectLiteralExpression(body.expression)
        ? body.expression
        : body;
    return code`${comments}return ${renderer.node(value, receivers)};`;
  }
  const inside = body.getText().slice(1, -1);
  const start = body.getStart() + 1 + (inside.length - inside.trimStart().length);
  return (
    inside.trim() !== "" &&
    renderer.range(body, { start, end: start + inside.trim().length }, receivers)
  );
}
