/** The sets that a request is about. */
import { didYouMean } from "../../../text/suggestion.ts";
import type { Project } from "../../1-load/project.ts";
import { inWords } from "../../base/diagnostics/reporter.ts";
import { isInside } from "../../base/syntax/nodes.ts";
import type { DecidedSubject } from "../decisions/model.ts";
import { setsOf, type MemberSet } from "../decisions/repeats.ts";
import { GatherError } from "./error.ts";
import { existingHelpers } from "./existing.ts";
import type { GatherRequest } from "./gather.ts";

export interface Chosen {
  readonly subject: DecidedSubject;
  readonly set: MemberSet;
}

export function chooseSets(
  all: readonly DecidedSubject[],
  request: GatherRequest,
  project: Project,
): Chosen[] {
  const { names, members } = request;
  const known = all.map(({ name }) => name);
  const missing = [...(names ?? [])].find((name) => !known.includes(name));
  if (missing !== undefined)
    throw new GatherError(
      `The project has no enum called ${missing}.${didYouMean(missing, known)}`,
    );
  const subjects = all.filter(({ name, declaration, decisions }) =>
    names
      ? names.has(name)
      : [declaration, ...decisions.map(({ node }) => node)].some((node) =>
          project.isChosen(node.getSourceFile().fileName),
        ),
  );
  if (members) checkMembers(subjects, members);

  const isMeant = (subject: DecidedSubject, set: MemberSet): boolean => {
    if (members)
      return (
        set.members.length === new Set(members).size &&
        set.members.every(({ name }) => members.includes(name))
      );
    // A helper that is there counts as a copy, and so does one that cannot be rewritten.
    const helpers = existingHelpers(subject, set.members).filter(
      ({ statement }) => !set.places.some(({ node }) => isInside(node, statement)),
    );
    return (
      set.places.length +
        helpers.length +
        (request.unreachable?.(subject, set.members).length ?? 0) >
      1
    );
  };
  const chosen = subjects.flatMap((subject) =>
    setsOf(subject)
      .filter((set) => isMeant(subject, set))
      .map((set) => ({ subject, set })),
  );
  if (request.as !== undefined && chosen.length > 1)
    throw new GatherError(
      `One name cannot serve ${chosen.length} sets. Choose one by its enum and its members.`,
    );
  return chosen;
}

function checkMembers(subjects: readonly DecidedSubject[], members: readonly string[]): void {
  const has = ({ members: own }: DecidedSubject, wanted: string): boolean =>
    own.some(({ name }) => name === wanted);
  if (new Set(members).size < 2) throw new GatherError("A set has at least two members.");
  if (subjects.some((subject) => members.every((each) => has(subject, each)))) return;
  const stray = members.find((each) => !subjects.some((subject) => has(subject, each)));
  const known = subjects.flatMap((subject) => subject.members.map(({ name }) => name));
  const owner =
    subjects.length === 1 ? `${subjects[0]!.name} has no member` : "No enum has a member";
  throw new GatherError(
    stray === undefined
      ? `No one enum has the members ${inWords(members)}.`
      : `${owner} called ${stray}.${didYouMean(stray, known)}`,
  );
}
