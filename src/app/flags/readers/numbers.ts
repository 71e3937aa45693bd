/** Reads numbers as they come out of logs, databases and other languages, and writes them back. */
import { isTooWide, TOO_WIDE } from "../bit-text.ts";
import type { Reading } from "../class/answers.ts";

export type Radix = 2 | 8 | 10 | 16;

const RADIXES = {
  2: { prefix: "0b", digit: "a binary digit", stray: /[^01]/u },
  8: { prefix: "0o", digit: "an octal digit", stray: /[^0-7]/u },
  10: { prefix: "", digit: "a decimal digit", stray: /\D/u },
  16: { prefix: "0x", digit: "a hex digit", stray: /[^\da-f]/iu },
};

/** The widest value in binary, with room for separators. */
const MAX_LENGTH = 140_000;

/** `1,234,567`, `12,34,567` or `1.234.567`. */
const THOUSANDS = /^(?:[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}|[1-9]\d{0,2}(?:\.\d{3})+)$/;

export interface NumberContext {
  /** For digits without a prefix. */
  readonly radix: Radix;
  /** The width of the flag set, which decides how a negative number without a suffix is read. */
  readonly width: number;
  /** Numbers such as `-1` that stand for a member. */
  readonly standIns?: ReadonlyMap<bigint, { readonly name: string; readonly value: bigint }>;
}

export function readNumber(text: string, context: NumberContext): Reading {
  if (text.length > MAX_LENGTH) return { problem: TOO_WIDE };
  const compact = text
    .replace(/[\s_'’\u200b-\u200f\u202a-\u202e]/gu, "")
    .replace(/[;,]$/, "")
    .replace(/^(["`])(.*)\1$/, "$2");
  if (compact === "") return { value: 0n };
  const [, sign, body = "", suffix = ""] = /^([-−–+]?)(.*?)(n|ul{0,2}|l{1,2}u?)?$/i.exec(compact)!;

  // In hex, `0b11` is four digits.
  const prefixed = ([16, 8, 2] as const).find(
    (each) =>
      body.toLowerCase().startsWith(RADIXES[each].prefix) && !(each === 2 && context.radix === 16),
  );
  const radix = prefixed ?? context.radix;
  let digits = prefixed ? body.slice(2) : body;
  let note: string | undefined;
  if (radix === 10) {
    if (/^\d+([.,]\d+)?e\+?\d+$/i.test(digits))
      return {
        problem: "A number with an exponent may have lost its low bits. Paste every digit.",
      };
    if (THOUSANDS.test(digits)) digits = digits.replace(/[.,]/g, "");
    else if (/^\d+\.00?$/.test(digits)) digits = digits.slice(0, digits.indexOf("."));
    else if (/^[\d.,]+$/.test(digits) && /[.,]/.test(digits))
      return { problem: "Expected a whole number. Commas and points may only separate thousands." };
    if (/^0[0-7]{2,6}$/.test(digits))
      note = `Read as decimal. For octal, write 0o${digits.slice(1)}.`;
  }
  const stray = RADIXES[radix].stray.exec(digits)?.[0];
  if (stray !== undefined) {
    const hint = radix !== 16 && /^[\da-f]+$/i.test(digits) && /[a-f]/i.test(stray);
    return {
      problem: `“${stray}” is not ${RADIXES[radix].digit}.${hint ? " For hex, start with 0x." : ""}`,
    };
  }
  if (digits === "") return { problem: "The digits are missing." };

  const size = BigInt(RADIXES[radix].prefix + digits);
  const value = sign && sign !== "+" ? -size : size;
  const member = context.standIns?.get(value);
  if (member) return { value: member.value, note: `The class reads ${value} as ${member.name}.` };
  if (value < 0n) return unsigned(value, /[ln]/i.test(suffix) || context.width > 32);
  return isTooWide(value) ? { problem: TOO_WIDE } : { value, ...(note && { note }) };
}

function unsigned(value: bigint, isLong: boolean): Reading {
  const width = (isLong ? [64] : [32, 64]).find((each) => BigInt.asIntN(each, value) === value);
  if (width === undefined) return { problem: "A negative number must fit in 64 bits." };
  return { value: BigInt.asUintN(width, value), note: `Read as a signed ${width}-bit integer.` };
}

/** Binary comes in whole bytes, with `_` between them, so that it is still a literal. */
export function writeNumber(value: bigint, radix: Radix): string {
  const digits = value.toString(radix).toUpperCase();
  if (radix !== 2) return RADIXES[radix].prefix + digits;
  const padded = digits.padStart(Math.ceil(digits.length / 8) * 8, "0");
  return `0b${padded.match(/.{8}/g)!.join("_")}`;
}
