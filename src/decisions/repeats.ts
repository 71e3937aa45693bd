/** The sets of members that several places spell out, and the copies that have drifted from them. */
import type { DecidedSubject, Decision, Member } from "./model.ts";
import { reviewedMembers } from "./reviewed.ts";

/** A place that sorts members into those that it names and the rest. */
export type SetPlace<Found extends Decision = Decision> = Found & {
  readonly kind: "chain" | "list";
};

export interface MemberSet<Found extends Decision = Decision> {
  readonly members: readonly Member[];
  readonly places: readonly SetPlace<Found>[];
}

export interface Repeat extends MemberSet {
  /** The places that name just the other members. They differ for a value that is no member. */
  readonly complement: MemberSet | undefined;
}

export interface NearMiss {
  readonly place: SetPlace;
  readonly repeat: Repeat;
  readonly lacks: Member;
}

export function isSetPlace<Found extends Decision>(decision: Found): decision is SetPlace<Found> {
  const isSet = decision.kind === "chain" || (decision.kind === "list" && !decision.hasOthers);
  return isSet && decision.members.length > 1;
}

function keyOf(members: readonly Member[]): string {
  return JSON.stringify(members.map(({ name }) => name));
}

/** Every set that a place names, also if only one does. The most frequent come first. */
export function setsOf<Found extends Decision>({
  decisions,
}: DecidedSubject<Found>): MemberSet<Found>[] {
  const sets = new Map<string, { members: readonly Member[]; places: SetPlace<Found>[] }>();
  for (const place of decisions.filter(isSetPlace)) {
    const key = keyOf(place.members);
    if (!sets.has(key)) sets.set(key, { members: place.members, places: [] });
    sets.get(key)!.places.push(place);
  }
  return [...sets.values()].sort((a, b) => b.places.length - a.places.length);
}

export function repeatsOf(subject: DecidedSubject): Repeat[] {
  const sets = new Map(setsOf(subject).map((set) => [keyOf(set.members), set]));
  return [...sets.values()]
    .filter(({ places }) => places.length > 1)
    .map((set) => {
      const others = subject.members.filter((member) => !set.members.includes(member));
      return { ...set, complement: sets.get(keyOf(others)) };
    });
}

/** A place that is short of several repeated sets comes once for each. */
export function nearMissesOf(subject: DecidedSubject, repeats = repeatsOf(subject)): NearMiss[] {
  const sets = new Map(setsOf(subject).map((set) => [keyOf(set.members), set]));
  return repeats.flatMap((repeat) =>
    repeat.members.flatMap((lacks) => {
      const rest = repeat.members.filter((member) => member !== lacks);
      return (sets.get(keyOf(rest))?.places ?? [])
        .filter((place) => !reviewedMembers(place).includes(lacks))
        .map((place) => ({ place, repeat, lacks }));
    }),
  );
}

/** How many copies test a value. A list that is only passed on is less likely to hide a bug. */
export function testingCopies(repeats: readonly Repeat[]): number {
  const places = repeats.flatMap((repeat) => repeat.places);
  return places.filter((place) => place.kind === "chain" || place.calls?.length).length;
}
