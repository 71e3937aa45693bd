/** The one place where names and text are escaped for Kotlin, and its types and constants. */
import type { Constant } from "../../base/model/model.ts";
import { BIG_INTEGER, constantText, memberType, type Literals } from "../jvm/constants.ts";
import type { EnumContext } from "../jvm/context.ts";
import type { DataType, Scalar } from "../typed/data-types.ts";
import { stringLiteral as quoted } from "../typed/spelling.ts";

const KEYWORDS: ReadonlySet<string> = new Set(
  `as break class continue do else false for fun if in interface is null object package return super
  this throw true try typealias typeof val var when while`.split(/\s+/),
);

export function escaped(identifier: string): string {
  return KEYWORDS.has(identifier) || /^_+$/.test(identifier) ? `\`${identifier}\`` : identifier;
}

/** A `$` starts a template only before a name or a brace. */
export function stringLiteral(text: string): string {
  return quoted(text).replace(/\$(?=[^\s\d"\\.,)])/g, "\\$");
}

export const LITERALS: Literals = {
  text: stringLiteral,
  big: (value, { library }) => `${library(BIG_INTEGER)}("${value}")`,
  // The lowest has no literal, since the minus is an operator.
  long: (value, { library }) =>
    value === -(1n << 63n) ? `${library("Long")}.MIN_VALUE` : `${value}L`,
  list: (items) => (items.length > 0 ? `listOf(${items.join(", ")})` : "emptyList()"),
};

const SCALARS: Readonly<Record<Scalar, string>> = {
  string: "String",
  bool: "Boolean",
  int: "Int",
  uint: "Long",
  long: "Long",
  ulong: BIG_INTEGER,
  double: "Double",
  BigInteger: BIG_INTEGER,
  object: "Any",
};

export function scalarType(scalar: Scalar, { library }: EnumContext): string {
  return library(SCALARS[scalar]);
}

export function typeText(type: DataType, context: EnumContext): string {
  const mark = type.isNullable ? "?" : "";
  if (type.kind === "scalar") return scalarType(type.scalar, context) + mark;
  if (type.kind === "enum") return memberType(type.sample, context) + mark;
  return `${context.library("List")}<${typeText(type.item, context)}>${mark}`;
}

export function literal(constant: Constant, type: DataType, context: EnumContext): string {
  return constantText(constant, type, LITERALS, context);
}
