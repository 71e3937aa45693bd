/** The one place where names and text are escaped for Java, and its types and constants. */
import type { Constant } from "../../base/model/model.ts";
import { BIG_INTEGER, constantText, memberType, type Literals } from "../jvm/constants.ts";
import type { EnumContext } from "../jvm/context.ts";
import type { DataType, Scalar } from "../typed/data-types.ts";
import { stringLiteral } from "../typed/spelling.ts";

export { stringLiteral };

const KEYWORDS: ReadonlySet<string> = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else
  enum extends false final finally float for goto if implements import instanceof int interface long
  native new null package private protected public return short static strictfp super switch
  synchronized this throw throws transient true try void volatile while yield _`.split(/\s+/),
);

export function escaped(identifier: string): string {
  return KEYWORDS.has(identifier) ? `${identifier}_` : identifier;
}

export const LITERALS: Literals = {
  text: stringLiteral,
  big: (value, { library }) => `new ${library(BIG_INTEGER)}("${value}")`,
  long: (value) => `${value}L`,
  list(items, item, context) {
    const { library } = context;
    if (!items.includes("null")) return `${library("java.util.List")}.of(${items.join(", ")})`;
    // `List.of` refuses null, and a lone one would be taken for the array of arguments.
    const all = items.length > 1 ? items.join(", ") : `(${typeText(item, context)}) null`;
    const list = `${library("java.util.Arrays")}.asList(${all})`;
    return `${library("java.util.Collections")}.unmodifiableList(${list})`;
  },
};

/** Each scalar's class, and its primitive type if it has one. */
const SCALARS: Readonly<Record<Scalar, readonly [string, string?]>> = {
  string: ["String"],
  bool: ["Boolean", "boolean"],
  int: ["Integer", "int"],
  uint: ["Long", "long"],
  long: ["Long", "long"],
  ulong: [BIG_INTEGER],
  double: ["Double", "double"],
  BigInteger: [BIG_INTEGER],
  object: ["Object"],
};

export function isPrimitive(type: DataType): boolean {
  return type.kind === "scalar" && !type.isNullable && SCALARS[type.scalar][1] !== undefined;
}

/** The type as a type argument takes it. */
export function boxedText(type: DataType, context: EnumContext): string {
  if (type.kind === "scalar") return context.library(SCALARS[type.scalar][0]);
  if (type.kind === "enum") return memberType(type.sample, context);
  return `${context.library("java.util.List")}<${boxedText(type.item, context)}>`;
}

export function typeText(type: DataType, context: EnumContext): string {
  const isBare = type.kind === "scalar" && isPrimitive(type);
  return isBare ? SCALARS[type.scalar][1]! : boxedText(type, context);
}

export function literal(constant: Constant, type: DataType, context: EnumContext): string {
  return constantText(constant, type, LITERALS, context);
}
