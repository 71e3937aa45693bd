/** Makes the model's expressions, and works out those that are constant. */
import type { Expression, Library, Scalar, Type } from "./model.ts";

export const BOOLEAN: Type = { kind: "boolean" };
export const INT: Type = { kind: "int" };
export const LONG: Type = { kind: "long" };
export const DOUBLE: Type = { kind: "double" };
export const STRING: Type = { kind: "string" };

export const INSTANT: Type = { kind: "instant" };

export function nullable(type: Type, isNullable = true): Type {
  return { ...type, isNullable };
}

/** Whether they are the same but for `null`. */
export function areAlike(a: Type, b: Type): boolean {
  if (a.kind !== b.kind) return false;
  if ("name" in a && "name" in b) return a.name === b.name;
  if (!("item" in a && "item" in b)) return true;
  return areAlike(a.item, b.item) && !a.item.isNullable === !b.item.isNullable;
}

export function isNumber({ kind }: Type): boolean {
  return kind === "int" || kind === "long" || kind === "double" || kind === "decimal";
}

export function hasOrder(type: Type): boolean {
  return isNumber(type) || type.kind === "instant";
}

/** Without a type, a whole number of 32 bits is an `int`. */
export function literal(value: string | number | bigint | boolean, type?: Type): Expression {
  const ofNumber = Object.is(value, Number(value) | 0) ? "int" : "double";
  const kinds: Record<string, Scalar> = { number: ofNumber, bigint: "long", string: "string" };
  return { kind: "literal", value, type: type ?? { kind: kinds[typeof value] ?? "boolean" } };
}

export function nothing(type: Type): Expression {
  return { kind: "literal", value: null, type: nullable(type) };
}

export function isLiteral(
  expression: Expression,
  value: string | number | bigint | boolean | null,
): boolean {
  return expression.kind === "literal" && expression.value === value;
}

/** `null` and an empty list say nothing of their type. */
export function isVague(value: Expression): boolean {
  return isLiteral(value, null) || (value.kind === "list" && value.items.length === 0);
}

export function call(name: Library, type: Type, ...items: Expression[]): Expression {
  return { kind: "call", name, items, type };
}

export function cast(type: Type, operand: Expression): Expression {
  if (operand.type.kind === type.kind) return operand;
  if (operand.kind === "literal" && operand.type.kind === "int" && operand.value !== null)
    return {
      ...operand,
      value: type.kind === "long" ? BigInt(operand.value) : operand.value,
      type,
    };
  return { kind: "cast", type, operand };
}

export function narrowed(operand: Expression): Expression {
  return operand.type.isNullable
    ? { kind: "narrowed", operand, type: nullable(operand.type, false) }
    : operand;
}

/** The value, which throws if it is not there. */
export function present(operand: Expression): Expression {
  return operand.type.isNullable
    ? { kind: "not-null", operand, type: nullable(operand.type, false) }
    : operand;
}

export function not(operand: Expression): Expression {
  if (operand.kind === "literal") return literal(!operand.value);
  if (operand.kind === "unary" && operand.operator === "!") return operand.operand;
  if (operand.kind === "binary" && /^[=!]=$/.test(operand.operator))
    return { ...operand, operator: operand.operator === "==" ? "!=" : "==" };
  return { kind: "unary", operator: "!", operand, type: BOOLEAN };
}

export function binary(left: Expression, operator: string, right: Expression): Expression {
  if ((operator === "&&" || operator === "||") && left.kind === "literal")
    return left.value === (operator === "||") ? left : right;
  const isTest = /^([=!<>]=|[<>]|&&|\|\|)$/.test(operator);
  const type = isTest ? BOOLEAN : operator === "??" ? right.type : left.type;
  return { kind: "binary", operator, left, right, type };
}

export function isNull(operand: Expression): Expression {
  return operand.type.isNullable ? binary(operand, "==", nothing(operand.type)) : literal(false);
}

/** The branches are alike. */
export function conditional(
  test: Expression,
  whenTrue: Expression,
  whenFalse: Expression,
): Expression {
  if (test.kind === "literal") return test.value ? whenTrue : whenFalse;
  const type = nullable(whenTrue.type, !!(whenTrue.type.isNullable || whenFalse.type.isNullable));
  if (
    type.kind === "boolean" &&
    !type.isNullable &&
    whenTrue.kind === "literal" &&
    whenFalse.kind !== "literal"
  )
    return whenTrue.value ? binary(test, "||", whenFalse) : binary(not(test), "&&", whenFalse);
  return { kind: "conditional", test, whenTrue, whenFalse, type };
}

/** Joins text and whole numbers. Texts within it are taken apart, and neighbouring literals merge. */
export function text(...pieces: Expression[]): Expression {
  const parts: Expression[] = [];
  for (const part of pieces.flatMap((each) => (each.kind === "text" ? each.parts : each))) {
    const last = parts.at(-1);
    if (part.kind !== "literal") parts.push(part);
    else if (last?.kind === "literal") parts.splice(-1, 1, literal(`${last.value}${part.value}`));
    else if (part.value !== "") parts.push(literal(String(part.value)));
  }
  const [first = literal("")] = parts;
  return parts.length <= 1 && first.type.kind === "string"
    ? first
    : { kind: "text", parts, type: STRING };
}
