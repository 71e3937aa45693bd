/** The parts of numbers and strings that the three languages share. */
import type { IntegerType, Type, Value } from "../model.ts";

export function integerType(bits: number, signed = true): IntegerType {
  return { kind: "integer", bits, signed };
}

export const INT: IntegerType = integerType(32);
export const UINT: IntegerType = integerType(32, false);
export const LONG: IntegerType = integerType(64);
export const ULONG: IntegerType = integerType(64, false);

export function wrap(value: bigint, { bits, signed }: IntegerType): bigint {
  return signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

/** The value in the first of the types that holds it. */
export function firstFit(value: bigint, types: readonly IntegerType[]): Value | undefined {
  const type = types.find((each) => wrap(value, each) === value);
  return type && { kind: "integer", type, value };
}

/** The digits and the lower-case suffix of a decimal, hexadecimal or binary integer. */
export function integerParts(literal: string): [bigint, string] | undefined {
  const match = /^(0x[\da-f]+|0b[01]+|\d+)([ul]*)$/.exec(literal.replaceAll("_", "").toLowerCase());
  return match ? [BigInt(match[1]!), match[2]!] : undefined;
}

export function realLiteral(literal: string): Value | undefined {
  const match = /^([\d.]+(?:e[-+]?\d+)?)([fdm]?)$/.exec(literal.replaceAll("_", "").toLowerCase());
  if (!match) return undefined;
  const value = Number(match[1]);
  if (match[2] === "f") return { kind: "float", value: Math.fround(value) };
  if (match[2] !== "m") return { kind: "double", value };
  // A double tells apart all decimals of up to 15 digits.
  const digits = match[1]!.replace(/e.*|\./g, "").replace(/^0+|0+$/g, "");
  return digits.length <= 15 ? { kind: "decimal", value } : undefined;
}

/** `int.MaxValue`, `Long.MIN_VALUE` and their like, given the type and the name without case. */
export function limitOf(type: Type | undefined, name: string): Value | undefined {
  const limit = name.replaceAll("_", "").toLowerCase();
  if (type?.kind === "integer") {
    const max = (1n << BigInt(type.bits - (type.signed ? 1 : 0))) - 1n;
    if (limit === "maxvalue") return { kind: "integer", type, value: max };
    if (limit === "minvalue") return { kind: "integer", type, value: type.signed ? ~max : 0n };
    if (/^size(bits|bytes)?$|^bytes$/.test(limit))
      return firstFit(BigInt(limit.endsWith("bytes") ? type.bits / 8 : type.bits), [INT]);
  }
  if (type?.kind === "char" && /^m(ax|in)value$/.test(limit))
    return { kind: "char", value: limit === "maxvalue" ? "\uffff" : "\0" };
  if (type?.kind === "double" || type?.kind === "float") {
    const largest = type.kind === "double" ? Number.MAX_VALUE : 3.4028234663852886e38;
    const limits = new Map([
      ["maxvalue", largest],
      ["nan", NaN],
      ["positiveinfinity", Infinity],
      ["negativeinfinity", -Infinity],
    ]);
    if (limits.has(limit)) return { kind: type.kind, value: limits.get(limit)! };
  }
  return undefined;
}

const ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  s: " ",
  t: "\t",
  v: "\v",
  "\n": "",
};

/** `escape` matches one of the language's escapes, and captures what follows the backslash. */
export function unescaped(body: string, escape: RegExp): string {
  return body.replace(escape, (_, code: string) => {
    if (/^[0-7]/.test(code)) return String.fromCharCode(parseInt(code, 8));
    if (code.length === 1) return ESCAPES[code] ?? code;
    return String.fromCodePoint(Math.min(parseInt(code.replace(/^[uUx]+/, ""), 16), 0x10ffff));
  });
}
