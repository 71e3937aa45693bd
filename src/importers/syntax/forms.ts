/** Expressions that a reader makes up, to say what some shorter syntax means. */
import type { Span } from "../../generator/base/model/result.ts";
import type { Expression, Statement } from "../model.ts";
import { INT } from "./literals.ts";

export function named(name: string, span: Span): Expression {
  return { kind: "name", path: [name], span };
}

export function isName(expression: Expression | undefined, name: string | undefined): boolean {
  return expression?.kind === "name" && expression.path.join() === name;
}

export function nothing(span: Span): Expression {
  return { kind: "constant", value: { kind: "null" }, span };
}

export function truth(value: boolean, span: Span): Expression {
  return { kind: "constant", value: { kind: "boolean", value }, span };
}

export function whole(value: bigint, span: Span): Expression {
  return { kind: "constant", value: { kind: "integer", type: INT, value }, span };
}

export function wording(value: string, span: Span): Expression {
  return { kind: "constant", value: { kind: "string", value }, span };
}

export function operation(left: Expression, operator: string, right: Expression): Expression {
  return { kind: "binary", operator, left, right, span: right.span };
}

export function negated(operand: Expression): Expression {
  return { kind: "unary", operator: "!", operand, span: operand.span };
}

export function called(target: Expression, name: string, ...items: Expression[]): Expression {
  return { kind: "call", target, name, items, span: target.span };
}

export function lambda(parameter: string, body: Expression): Expression {
  return { kind: "lambda", parameters: [parameter], body, span: body.span };
}

/** `Type::name`, as the function that reads it. */
export function reference(name: string, span: Span): Expression {
  return lambda("it", { kind: "name", path: ["it", name], span });
}

/** A `throw` or a `return` where a value is expected. */
export function jump(statement: Statement, span: Span): Expression {
  return { kind: "block", body: [statement], value: undefined, span };
}
