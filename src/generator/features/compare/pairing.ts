/** Decides what became of each old enum and member. The report and the fix both go by this. */
import { keyOf, type EnumContract, type MemberContract } from "./contract.ts";

export interface EnumPair {
  readonly old: EnumContract;
  readonly now: EnumContract;
  /** For each old member that survives, what it is now. Merged members share a successor. */
  readonly successors: ReadonlyMap<MemberContract, MemberContract>;
}

/** An enum under a new name is known by having most of the old one's members. */
export function pairEnums(
  before: readonly EnumContract[],
  after: readonly EnumContract[],
): EnumPair[] {
  const free = new Set(after);
  const found = new Map<EnumContract, EnumContract>();
  const hasSameName = (old: EnumContract, now: EnumContract): boolean => old.name === now.name;
  for (const fits of [hasSameName, sharesMostMembers]) {
    for (const old of before.filter((each) => !found.has(each))) {
      const now = [...free].find((each) => fits(old, each));
      if (!now) continue;
      found.set(old, now);
      free.delete(now);
    }
  }
  return [...found].map(([old, now]) => ({ old, now, successors: pairMembers(old, now) }));
}

function sharesMostMembers(old: EnumContract, now: EnumContract): boolean {
  const names = byName(now);
  return old.members.filter(({ name }) => names.has(name)).length * 2 > old.members.length;
}

export function byName({ members }: EnumContract): Map<string, MemberContract> {
  return new Map(members.flatMap((member) => member.names.map((name) => [name, member])));
}

/** A member is known by its name. If that is gone, weaker evidence may show a rename. */
function pairMembers(old: EnumContract, now: EnumContract): Map<MemberContract, MemberContract> {
  const named = byName(now);
  const successors = new Map<MemberContract, MemberContract>();
  for (const member of old.members) {
    const successor = named.get(member.name);
    if (successor) successors.set(member, successor);
  }

  type Keys = (member: MemberContract) => readonly string[];
  const names: Keys = (member) => member.names;
  const value: Keys = (member) => [keyOf(member.value)];
  const json: Keys = (member) => [keyOf(member.json)];
  const evidence: (readonly [Keys, Keys])[] = [
    [names, names],
    [names, (member) => member.aliases],
    // Where a field gives each member a code, another code means another member.
    old.json === now.json && !/^(value|name|none)$/.test(old.json) ? [json, json] : [value, value],
  ];
  const taken = new Set(successors.values());
  for (const [oldKeys, newKeys] of evidence) {
    const index = new Map(now.members.flatMap((each) => newKeys(each).map((key) => [key, each])));
    for (const member of old.members.filter((each) => !successors.has(each))) {
      const candidates = oldKeys(member).flatMap((key) => index.get(key) ?? []);
      const successor = candidates.find((each) => !taken.has(each));
      if (!successor) continue;
      successors.set(member, successor);
      taken.add(successor);
    }
  }
  return successors;
}
