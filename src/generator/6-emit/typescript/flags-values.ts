/** How the value of each member is written. */
import { positionsOf } from "../../base/model/bits.ts";
import { list, type Code } from "../../base/model/code.ts";
import { access } from "../../base/model/literals.ts";
import type { EnumModel, Flags, Member } from "../../base/model/model.ts";

/** A combination of more flags than this is written as a number. */
const MAX_NAMED_PARTS = 16;
/** Up to this many are joined with `|`. */
const MAX_JOINED_PARTS = 3;

/** The flags of each combination that can be written from flags declared before it. */
export function combinationsOf({ members }: EnumModel, { bits }: Flags): Map<Member, Member[]> {
  const declared = new Map<number, Member>();
  const combinations = new Map<Member, Member[]>();
  for (const member of members) {
    const bit = bits.get(member);
    if (bit !== undefined) declared.set(bit, member);
    if (bit !== undefined || !member.value) continue;
    const parts = positionsOf(BigInt(member.value)).map((each) => declared.get(each));
    if (parts.length <= MAX_NAMED_PARTS && parts.every((part) => part !== undefined))
      combinations.set(member, parts);
  }
  return combinations;
}

/** On numbers, `|` would make a value with bit 31 negative. */
function isJoined(parts: readonly Member[], { bits, isWide }: Flags): boolean {
  return (
    parts.length <= MAX_JOINED_PARTS && (isWide || parts.every((part) => bits.get(part) !== 31))
  );
}

export function hasUnions(model: EnumModel, flags: Flags): boolean {
  return [...combinationsOf(model, flags).values()].some((parts) => !isJoined(parts, flags));
}

export function unionOf(parts: readonly Member[], self: string, flags: Flags): Code {
  const sets = parts.map(({ name }) => self + access(name));
  return isJoined(parts, flags)
    ? sets.map((set) => `${set}.value`).join(" | ")
    : list(`${self}.#union([`, sets, "])");
}

export function shiftOf(bit: number, { isWide }: Flags): string {
  if (isWide) return `1n << ${bit}n`;
  return bit < 31 ? `1 << ${bit}` : `2 ** ${bit}`;
}
