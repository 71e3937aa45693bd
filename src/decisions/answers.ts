/** A switch that answers yes or no for every member is a set too: the one that copies were gathered into. */
import type { DecidedSubject, Decision, Member } from "./model.ts";
import { setsOf, type SetPlace } from "./repeats.ts";
import { reviewedMembers } from "./reviewed.ts";

export interface Answers {
  readonly helper: Decision;
  /** The members for which it returns `true`. */
  readonly members: readonly Member[];
  /** The places that are one member short of those. */
  readonly misses: readonly { readonly place: SetPlace; readonly lacks: Member }[];
}

export function answersOf(subject: DecidedSubject): Answers[] {
  const places = setsOf(subject).flatMap((set) => set.places);
  return subject.decisions.flatMap((helper) => {
    const members = helper.accepted;
    if (!members || !helper.isExhaustive) return [];
    const misses = places.flatMap((place) => {
      const [lacks, second] = members.filter((member) => !place.members.includes(member));
      const isShort = lacks && !second && place.members.length === members.length - 1;
      return isShort && !reviewedMembers(place).includes(lacks) ? { place, lacks } : [];
    });
    return { helper, members, misses };
  });
}
