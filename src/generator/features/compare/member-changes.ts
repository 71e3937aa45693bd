/** What became of each member, and of the data that holds it. */
import { inWords } from "../../../text/in-words.ts";
import { positionsOf } from "../../base/model/bits.ts";
import { access, literal } from "../../base/model/literals.ts";
import { storedMembers, type EnumContract, type MemberContract } from "./contract.ts";
import { finding, type Finding } from "./finding.ts";
import { byName, type EnumPair } from "./pairing.ts";
import { readerOf, type Reading } from "./reading.ts";

export function memberChanges(pair: EnumPair): Finding[] {
  const { old, now, successors } = pair;
  const read = readerOf(pair);
  const stored = new Set(storedMembers(old));
  const survivors = new Set(successors.values());
  return [
    ...old.members.flatMap((member) =>
      stored.has(member) ? storedChanges(member, read(member), pair) : combination(member, pair),
    ),
    ...otherNameChanges(pair),
    ...reordering(pair),
    ...now.members
      .filter((member) => !survivors.has(member))
      .map((member) => {
        const message = `${titleOf(member, now)} was added as ${valueOf(member, now)}.`;
        return finding("member-added", member.place, message);
      }),
  ];
}

function storedChanges(member: MemberContract, read: Reading, pair: EnumPair): Finding[] {
  const { old, now, successors } = pair;
  const next = successors.get(member);
  const [title, was] = [titleOf(member, now), valueOf(member, old)];
  // A change of `@json` is reported once, for the whole enum.
  const json = old.json === now.json && old.json !== "none" && (!next || read.json !== next);
  const hasCode = !/^(value|name)$/.test(old.json);
  const fate = (stored: string, reading: MemberContract | undefined): string =>
    `A stored ${stored} ${reading ? `now means ${reading.name}` : unreadable(member, now)}.`;

  if (!next) {
    const isCodeTaken = json && hasCode && read.json !== undefined;
    const codeFate = isCodeTaken ? ` ${fate(literal(member.json), read.json)}` : "";
    const message = `${title} was removed. ${fate(was, read.value)}${codeFate}`;
    const broken = { value: true, name: true, json, callers: true };
    const misreads = read.value !== undefined || isCodeTaken;
    return [{ ...finding("member-removed", member.place, message, broken), misreads }];
  }

  const found: Finding[] = [];
  if (next.name !== member.name) {
    const isKept = next.names.includes(member.name);
    const advice = isKept
      ? "The old name is still read."
      : `To keep the old name readable, add the line ${member.name} = ${next.name}. If this is another member, give it a value of its own.`;
    found.push(
      finding("member-renamed", next.place, `${title} is now named ${next.name}. ${advice}`, {
        name: read.name !== next,
        json: json && old.json === "name",
        callers: !isKept,
      }),
    );
  }
  if (read.value !== next) {
    const message = `${title} was ${was} and is now ${valueOf(next, now)}. ${fate(was, read.value)}`;
    const code = old.isFlags && now.isFlags ? "bit-moved" : "member-renumbered";
    const broken = { value: true, json: json && old.json === "value" };
    found.push({ ...finding(code, next.place, message, broken), misreads: !!read.value });
  }
  if (json && hasCode) {
    const [from, to] = [literal(member.json), literal(next.json)];
    const message = `${title} had the ${old.json} ${from} and now has ${to}. ${fate(from, read.json)}`;
    found.push({
      ...finding("json-changed", next.place, message, { json }),
      misreads: !!read.json,
    });
  }
  return found;
}

function unreadable(member: MemberContract, now: EnumContract): string {
  if (now.isFlags && member.bit === undefined) return "no longer means it";
  return now.isOpen ? "is now kept as unknown" : "can no longer be read";
}

/** A set is stored as its flags, so a combination concerns callers. Only the empty one is written. */
function combination(member: MemberContract, { old, now, successors }: EnumPair): Finding[] {
  const next = successors.get(member);
  const title = titleOf(member, now);
  if (!next || !next.names.includes(member.name)) {
    const broken = { name: member.value === 0n, callers: true };
    return next
      ? [finding("member-renamed", next.place, `${title} is now named ${next.name}.`, broken)]
      : [finding("member-removed", member.place, `${title} was removed.`, broken)];
  }
  if (!now.isFlags) return [];
  const before = flagsIn(member, old).map((flag) => (successors.get(flag) ?? flag).name);
  const after = flagsIn(next, now).map(({ name }) => name);
  const [had, has] = [new Set(before), new Set(after)];
  const gained = after.filter((name) => !had.has(name));
  const lost = before.filter((name) => !has.has(name));
  const changes = [
    ...(gained.length > 0 ? [`gained ${inWords(gained)}`] : []),
    ...(lost.length > 0 ? [`lost ${inWords(lost)}`] : []),
  ];
  if (changes.length === 0) return [];
  const message = `${title} ${changes.join(", and ")}. A stored set keeps the flags that it had.`;
  return [finding("combination-changed", next.place, message, { name: member.value === 0n })];
}

function flagsIn({ value }: MemberContract, { members }: EnumContract): MemberContract[] {
  const bits = new Set(positionsOf(BigInt(value)));
  return members.filter(({ bit }) => bit !== undefined && bits.has(bit));
}

/** A later name is never written, but is often kept to read what an even older version wrote. */
function otherNameChanges({ old, now, successors }: EnumPair): Finding[] {
  const named = byName(now);
  return [...successors].flatMap(([member, next]) => {
    const title = titleOf(next, now);
    const readable = new Set([...next.names, ...next.aliases]);
    const known = new Set([...member.names, ...member.aliases, next.name]);
    const names = member.names.slice(1).flatMap((name) => {
      const owner = named.get(name);
      if (owner === next) return [];
      const meaning =
        owner?.name === name ? "is now a member of its own" : `now means ${owner?.name}`;
      const fate = owner ? meaning : "was removed";
      const json = old.json === "name" && now.json === "name";
      const message = `${name}, another name for ${title}, ${fate}.`;
      const broken = { name: true, json, callers: !owner };
      return { ...finding("name-changed", next.place, message, broken), misreads: !!owner };
    });
    const aliases = member.aliases
      .filter((alias) => !readable.has(alias))
      .map((alias) => `${title} lost the alias ${literal(alias)}, which parse accepted.`)
      .map((message) => finding("name-changed", next.place, message, { callers: true }));
    const added = [...readable]
      .filter((name) => !known.has(name))
      .map((name) => finding("name-changed", next.place, `${title} is also read as ${name}.`));
    return [...names, ...aliases, ...added];
  });
}

function reordering({ old, now, successors }: EnumPair): Finding[] {
  const differ = (before: readonly MemberContract[], after: readonly MemberContract[]): boolean => {
    const places = new Map(after.map((member, place) => [member, place]));
    const order = before.flatMap((member) => places.get(successors.get(member)!) ?? []);
    return order.some((place, at) => place < (order[at - 1] ?? 0));
  };
  if (now.isFlags) return [];
  const isListed = differ(old.members, now.members);
  const isCompared = differ(compared(old), compared(now));
  if (!isListed && !isCompared) return [];
  const listing = isCompared ? "values, ordinal and compareTo follow" : "values and ordinal follow";
  const message = `The members of ${now.name} are in another order, which ${isListed ? listing : "compareTo follows"}.`;
  return [finding("members-reordered", now.place, message)];
}

/** The members as `compareTo` sorts them. */
function compared({ members, ordersByValue }: EnumContract): readonly MemberContract[] {
  return ordersByValue ? [...members].sort((a, b) => (a.value < b.value ? -1 : 1)) : members;
}

function titleOf({ name }: MemberContract, owner: EnumContract): string {
  return owner.name + access(name);
}

function valueOf({ bit, value }: MemberContract, { isFlags }: EnumContract): string {
  if (bit !== undefined) return `bit ${bit}`;
  if (!isFlags) return literal(value);
  return value === 0n ? "the empty set" : "a combination";
}
