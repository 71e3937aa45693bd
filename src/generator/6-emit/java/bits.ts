/** Arithmetic on the bits of a set, which Java writes in one way for a `long` and another for a `BigInteger`. */
import { BIG_INTEGER } from "../jvm/constants.ts";
import type { SetContext } from "../jvm/context.ts";
import { LITERALS } from "./literals.ts";

export interface Bits {
  readonly type: string;
  readonly zero: string;
  and(left: string, right: string): string;
  or(left: string, right: string): string;
  xor(left: string, right: string): string;
  without(left: string, right: string): string;
  /** Whether the bits are zero or, with `!=`, not. */
  compared(bits: string, sign: "==" | "!="): string;
  is(bits: string, value: bigint): string;
}

export function bitsOf(context: SetContext): Bits {
  if (!context.set.isBig)
    return {
      type: "long",
      zero: "0",
      and: (left, right) => `${left} & ${right}`,
      or: (left, right) => `${left} | ${right}`,
      xor: (left, right) => `${left} ^ ${right}`,
      without: (left, right) => `${left} & ~${right}`,
      compared: (bits, sign) => `${bits.includes(" ") ? `(${bits})` : bits} ${sign} 0`,
      is: (bits, value) => `${bits} == ${LITERALS.long(value, context)}`,
    };
  const type = context.library(BIG_INTEGER);
  return {
    type,
    zero: `${type}.ZERO`,
    and: (left, right) => `${left}.and(${right})`,
    or: (left, right) => `${left}.or(${right})`,
    xor: (left, right) => `${left}.xor(${right})`,
    without: (left, right) => `${left}.andNot(${right})`,
    compared: (bits, sign) => `${bits}.signum() ${sign} 0`,
    is: (bits, value) => `${bits}.equals(${LITERALS.big(value, context)})`,
  };
}
