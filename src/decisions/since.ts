/** The decisions that a new member has left behind. */
import { namesOf } from "./data.ts";
import type { DecidedSubject, Decision, Member } from "./model.ts";
import { reviewedMembers } from "./reviewed.ts";

export interface Growth {
  readonly subject: DecidedSubject;
  readonly added: readonly Member[];
  /** Those that were there before, are as they were, and pass over an added member. */
  readonly unaware: readonly Decision[];
}

export function growthsOf(
  now: readonly DecidedSubject[],
  then: readonly DecidedSubject[],
): Growth[] {
  const earlier = pairUp(
    now,
    then,
    ({ name }) => name,
    (each) => each.at.path,
  );
  return [...earlier].flatMap(([subject, before]) => {
    const added = subject.members.filter((member) => isNew(member, before));
    if (added.length === 0) return [];
    const unchanged = pairUp(subject.decisions, before.decisions, gistOf, (each) => each.at.path);
    const unaware = subject.decisions.filter(
      (decision) => unchanged.has(decision) && passedOver(decision, added).length > 0,
    );
    return { subject, added, unaware };
  });
}

/** Those of some members that a place neither names, nor is made to name, nor leaves out on purpose. */
export function passedOver(decision: Decision, members: readonly Member[]): Member[] {
  if (decision.isExhaustive) return [];
  const known = [...decision.members, ...reviewedMembers(decision)];
  return members.filter((member) => !known.includes(member));
}

/** A member with another name for the same string was only renamed. */
function isNew({ name, value }: Member, before: DecidedSubject): boolean {
  return !before.members.some(
    (old) => old.name === name || (typeof value === "string" && old.value === value),
  );
}

/** What a decision asks. Its layout, its line and what it does with the answer are no part of that. */
function gistOf({ kind, about, isNegated = false, members }: Decision): string {
  return JSON.stringify([kind, about, isNegated, namesOf(members).sort()]);
}

/** Gives each thing an earlier one with its key: from the same file, or else one that has moved. */
function pairUp<Thing>(
  now: readonly Thing[],
  then: readonly Thing[],
  keyOf: (thing: Thing) => string,
  fileOf: (thing: Thing) => string,
): Map<Thing, Thing> {
  const pairs = new Map<Thing, Thing>();
  for (const idOf of [(thing: Thing): string => `${fileOf(thing)}\0${keyOf(thing)}`, keyOf]) {
    const taken = new Set(pairs.values());
    const free = new Map<string, Thing[]>();
    for (const old of then.filter((each) => !taken.has(each)))
      if (!free.get(idOf(old))?.push(old)) free.set(idOf(old), [old]);
    for (const thing of now.filter((each) => !pairs.has(each))) {
      const old = free.get(idOf(thing))?.shift();
      if (old) pairs.set(thing, old);
    }
  }
  return pairs;
}
