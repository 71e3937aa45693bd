/** What the new version makes of a member that the old version stored. */
import { keyOf, type MemberContract } from "./contract.ts";
import { byName, type EnumPair } from "./pairing.ts";

export type Reading = Readonly<Record<"value" | "name" | "json", MemberContract | undefined>>;

export function readerOf({ old, now }: EnumPair): (stored: MemberContract) => Reading {
  const index = (
    keys: (member: MemberContract) => readonly string[],
  ): Map<string, MemberContract> =>
    new Map(now.members.flatMap((member) => keys(member).map((key) => [key, member])));
  const names = byName(now);
  const values = index(({ value }) => [keyOf(value)]);
  const json = index((member) => (now.json === "name" ? member.names : [member.json]).map(keyOf));
  // A stored flag set is read by `parse`, which knows aliases, and a member by `fromName`.
  const fold = (name: string): string => (now.ignoreCase ? name.toLowerCase() : name);
  const spellings = index((each) =>
    [...each.names, ...(now.isFlags ? each.aliases : [])].map(fold),
  );

  return (stored) => {
    const isNumeric = old.isFlags !== now.isFlags && /^\d+$/.test(String(stored.value));
    const asNew = now.isFlags ? BigInt : Number;
    const value = values.get(keyOf(isNumeric ? asNew(stored.value) : stored.value));
    const isSameForm = old.json === "value" && now.json === "value";
    return {
      value,
      name: names.get(stored.name) ?? spellings.get(fold(stored.name)),
      json: isSameForm ? value : json.get(keyOf(stored.json)),
    };
  };
}
