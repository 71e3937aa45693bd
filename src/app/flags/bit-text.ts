/** Bits as text. Values are never negative. */
import { positionsOf } from "../../generator/base/model/bits.ts";
import { MAX_BIT } from "../../generator/base/model/limits.ts";
import type { Flag } from "./class/answers.ts";

export const TOO_WIDE: string = `That has bits above ${MAX_BIT.toLocaleString("en")}, the highest that a flag can have.`;

export function isTooWide(value: bigint): boolean {
  return value >> BigInt(MAX_BIT + 1) > 0n;
}

/** Tests many bits of one value, without making a bigint for each. */
export function bitTester(value: bigint): (bit: number) => boolean {
  const digits = value.toString(2);
  return (bit) => digits[digits.length - 1 - bit] === "1";
}

/** Such as `3, 8–15 and 40`, cut short after a few runs. */
export function listBits(value: bigint): string {
  const runs: [number, number][] = [];
  for (const bit of positionsOf(value)) {
    const last = runs.at(-1);
    if (last?.[1] === bit - 1) last[1] = bit;
    else runs.push([bit, bit]);
  }
  const shown = runs.slice(0, 6).map(([from, to]) => (from === to ? `${from}` : `${from}–${to}`));
  return new Intl.ListFormat("en-GB").format(runs.length > 6 ? [...shown, "more"] : shown);
}

/** One name for each bit of a value, from the lowest. */
export function namesOfBits(flags: readonly Flag[], value: bigint): string[] {
  const names = new Map(flags.map(({ bit, name }) => [bit, name]));
  return positionsOf(value).map((bit) => names.get(bit) ?? `Unknown bit ${bit}`);
}

export function count(amount: number, noun: string, plural: string = `${noun}s`): string {
  return `${amount.toLocaleString("en")} ${amount === 1 ? noun : plural}`;
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
