/** The integer types that an enum can have. */
import type { Underlying } from "./replacement.ts";

const WIDTHS = { sbyte: 8, byte: 8, short: 16, ushort: 16, int: 32, uint: 32, long: 64, ulong: 64 };
const UNSIGNED: Partial<Record<Underlying, Underlying>> = {
  sbyte: "byte",
  short: "ushort",
  int: "uint",
  long: "ulong",
};

export const widthOf = (type: Underlying): number => WIDTHS[type];
export const unsignedOf = (type: Underlying): Underlying => UNSIGNED[type] ?? type;

/** The bits of a value, by which the runtime sorts an enum's members. */
export function unsigned(expression: string, type: Underlying): string {
  return UNSIGNED[type] ? `unchecked((${UNSIGNED[type]})${expression})` : expression;
}

/** C#'s operators give an `int` for the smaller types. */
export function narrowed(expression: string, type: Underlying): string {
  return widthOf(type) < 32 ? `unchecked((${type})(${expression}))` : expression;
}

export function isSingleFlag(value: bigint, type: Underlying): boolean {
  const bits = BigInt.asUintN(widthOf(type), value);
  return bits !== 0n && (bits & (bits - 1n)) === 0n;
}
