/** The value that each line should have: a survivor's old one, or one that was never stored. */
import { positionsOf } from "../../base/model/bits.ts";
import type { Value } from "../../base/model/model.ts";
import { keyOf, storedMembers, type MemberContract } from "./contract.ts";
import type { EnumPair } from "./pairing.ts";

/** By the name of each line of the new version. */
export function pinnedValues(pair: EnumPair): Map<string, Value> {
  const { old, now, successors } = pair;
  const values = new Map<MemberContract, Value>();
  // Where two members were merged, each of their lines gets its own value back.
  const own = new Map<string, Value>();
  for (const member of storedMembers(old)) {
    const next = successors.get(member);
    if (!next) continue;
    if (next.names.includes(member.name)) own.set(member.name, member.value);
    if (!values.has(next) || next.name === member.name) values.set(next, member.value);
  }

  const spent = new Set(storedMembers(old).map(({ value }) => keyOf(value)));
  const newcomers = storedMembers(now).filter((member) => !values.has(member));
  const clashing = newcomers.filter(({ value }) => spent.has(keyOf(value)));
  for (const member of newcomers) values.set(member, member.value);
  const used = [...storedMembers(old), ...newcomers];
  const unused = now.isFlags ? unusedBits(used, old.isWide) : unusedValues(used);
  for (const member of clashing) values.set(member, unused(member));

  const flags = new Map(now.members.map((member) => [member.bit, values.get(member)]));
  const combined = ({ value }: MemberContract): bigint =>
    positionsOf(BigInt(value)).reduce((all, bit) => all | BigInt(flags.get(bit) ?? 0), 0n);
  return new Map(
    now.members.flatMap((member) => {
      const value = values.get(member) ?? combined(member);
      return member.names.map((name) => [name, own.get(name) ?? value]);
    }),
  );
}

type Source = (member: MemberContract) => Value;

/** Numbers go on from the highest, since a gap may be left by a member that an older version had. */
function unusedValues(used: readonly MemberContract[]): Source {
  const taken = new Set(used.map(({ value }) => keyOf(value)));
  let highest = -1n;
  for (const { value } of used) {
    if (typeof value === "string") continue;
    const whole = typeof value === "bigint" ? value : BigInt(Math.floor(value));
    const canPass = typeof value === "bigint" || value < Number.MAX_SAFE_INTEGER / 2;
    if (canPass && whole > highest) highest = whole;
  }
  return ({ name, value }) => {
    for (let attempt = 1; ; attempt++) {
      const next =
        typeof value === "string"
          ? `${name}${attempt > 1 ? attempt : ""}`
          : typeof value === "bigint"
            ? ++highest
            : Number(++highest);
      if (taken.has(keyOf(next))) continue;
      taken.add(keyOf(next));
      return next;
    }
  };
}

/** Bits go on from the highest too, but fill a gap before they would take a set beyond 32 bits. */
function unusedBits(used: readonly MemberContract[], wasWide: boolean): Source {
  const taken = new Set(used.map(({ bit }) => bit!));
  let next = [...taken].reduce((most, bit) => Math.max(most, bit + 1), 0);
  const gaps = wasWide ? [] : [...Array(32).keys()].filter((bit) => bit < next && !taken.has(bit));
  return () => 1n << BigInt((next >= 32 ? gaps.shift() : undefined) ?? next++);
}
