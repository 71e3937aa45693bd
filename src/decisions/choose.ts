/** The enums and the sets that a request is about. */
import { inWords } from "../text/in-words.ts";
import { didYouMean } from "../text/suggestion.ts";
import { RequestError, type GatherRequest } from "./gathered.ts";
import type { DecidedSubject } from "./model.ts";
import { setsOf, type MemberSet } from "./repeats.ts";

type SetOf<Own extends DecidedSubject> = MemberSet<Own["decisions"][number]>;

export interface Chosen<Own extends DecidedSubject> {
  readonly subject: Own;
  readonly set: SetOf<Own>;
}

/** Without names: those that the chosen files declare or decide on. */
export function chooseSubjects<Own extends DecidedSubject>(
  all: readonly Own[],
  names: ReadonlySet<string> | undefined,
  isChosen: (path: string) => boolean,
): Own[] {
  const known = all.map(({ name }) => name);
  const missing = [...(names ?? [])].find((name) => !known.includes(name));
  if (missing !== undefined)
    throw new RequestError(
      `The project has no enum called ${missing}.${didYouMean(missing, known)}`,
    );
  return all.filter((subject) =>
    names
      ? names.has(subject.name)
      : [subject, ...subject.decisions].some(({ at }) => isChosen(at.path)),
  );
}

/** `helpersBeside` counts the helpers of a set that are none of its places. */
export function chooseSets<Own extends DecidedSubject>(
  subjects: readonly Own[],
  request: GatherRequest,
  helpersBeside: (subject: Own, set: SetOf<Own>) => number,
): Chosen<Own>[] {
  const { members } = request;
  if (members) checkMembers(subjects, members);

  const isMeant = (subject: Own, set: SetOf<Own>): boolean => {
    if (members)
      return (
        set.members.length === new Set(members).size &&
        set.members.every(({ name }) => members.includes(name))
      );
    // A helper that is there counts as a copy, and so does one that cannot be rewritten.
    const unreachable = request.unreachable?.(subject, set.members) ?? [];
    return set.places.length + helpersBeside(subject, set) + unreachable.length > 1;
  };
  const chosen = subjects.flatMap((subject) =>
    setsOf<Own["decisions"][number]>(subject)
      .filter((set) => isMeant(subject, set))
      .map((set) => ({ subject, set })),
  );
  if (request.as !== undefined && chosen.length > 1)
    throw new RequestError(
      `One name cannot serve ${chosen.length} sets. Choose one by its enum and its members.`,
    );
  return chosen;
}

function checkMembers(subjects: readonly DecidedSubject[], members: readonly string[]): void {
  const has = ({ members: own }: DecidedSubject, wanted: string): boolean =>
    own.some(({ name }) => name === wanted);
  if (new Set(members).size < 2) throw new RequestError("A set has at least two members.");
  if (subjects.some((subject) => members.every((each) => has(subject, each)))) return;
  const stray = members.find((each) => !subjects.some((subject) => has(subject, each)));
  const known = subjects.flatMap((subject) => subject.members.map(({ name }) => name));
  const owner =
    subjects.length === 1 ? `${subjects[0]!.name} has no member` : "No enum has a member";
  throw new RequestError(
    stray === undefined
      ? `No one enum has the members ${inWords(members)}.`
      : `${owner} called ${stray}.${didYouMean(stray, known)}`,
  );
}
