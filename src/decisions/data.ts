/** Decisions as plain data: what `--json` prints. */
import { inOrder, type DecidedSubject, type Decision, type Member, type Spot } from "./model.ts";
import { nearMissesOf, repeatsOf } from "./repeats.ts";

export interface Location {
  readonly file: string;
  /** From 1. */
  readonly line: number;
}

/** Code that may decide on an enum, and was not read. */
export interface Gap extends Location {
  readonly reason: string;
}

export interface DecisionData extends Location {
  readonly kind: Decision["kind"];
  readonly members: readonly string[];
  readonly isExhaustive: boolean;
}

export interface SubjectData {
  readonly name: string;
  readonly file: string;
  readonly decisions: readonly DecisionData[];
  readonly repeats: readonly { readonly members: readonly string[]; readonly count: number }[];
  readonly nearMisses: readonly (Location & { readonly lacks: readonly string[] })[];
}

/** A path as the user knows it. */
export type Shown = (path: string) => string;

export function gapNote({ file, line, reason }: Gap, shown: Shown): string {
  return `${shown(file)}:${line}: ${reason} Decisions there may be missing.`;
}

export function namesOf(members: readonly Member[]): string[] {
  return members.map(({ name }) => name);
}

export function locationOf({ at }: { at: Spot }, shown: Shown = (path) => path): Location {
  return { file: shown(at.path), line: at.line };
}

export function decisionData(decision: Decision, shown: Shown): DecisionData {
  const { kind, members, isExhaustive } = decision;
  return {
    kind,
    ...locationOf(decision, shown),
    members: namesOf(members),
    isExhaustive,
  };
}

export function subjectData(subject: DecidedSubject, shown: Shown): SubjectData {
  const repeats = repeatsOf(subject);
  const lacking = new Map<Decision, Member[]>();
  for (const { place, lacks } of nearMissesOf(subject, repeats))
    lacking.set(place, [...(lacking.get(place) ?? []), lacks]);
  return {
    name: subject.name,
    file: shown(subject.at.path),
    decisions: subject.decisions.map((decision) => decisionData(decision, shown)),
    repeats: repeats.map(({ members, places }) => ({
      members: namesOf(members),
      count: places.length,
    })),
    nearMisses: subject.decisions
      .filter((place) => lacking.has(place))
      .map((place) => ({
        ...locationOf(place, shown),
        lacks: namesOf(inOrder(subject, lacking.get(place)!)),
      })),
  };
}
