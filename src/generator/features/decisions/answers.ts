/** A switch that answers yes or no for every member is a set too: the one that copies were gathered into. */
import ts from "typescript";
import type { DecidedSubject, Member, Switch } from "./model.ts";
import { setsOf, type SetPlace } from "./repeats.ts";
import { reviewedMembers } from "./reviewed.ts";

export interface Answers {
  readonly helper: Switch;
  /** The members for which it returns `true`. */
  readonly members: readonly Member[];
  /** The places that are one member short of those. */
  readonly misses: readonly { readonly place: SetPlace; readonly lacks: Member }[];
}

export function answersOf(subject: DecidedSubject): Answers[] {
  const places = setsOf(subject).flatMap((set) => set.places);
  return subject.decisions.flatMap((helper) => {
    if (helper.kind !== "switch" || !helper.isExhaustive) return [];
    const members = acceptedBy(helper);
    if (!members) return [];
    const misses = places.flatMap((place) => {
      const [lacks, second] = members.filter((member) => !place.members.includes(member));
      const isShort = lacks && !second && place.members.length === members.length - 1;
      return isShort && !reviewedMembers(place).includes(lacks) ? { place, lacks } : [];
    });
    return { helper, members, misses };
  });
}

function acceptedBy({ node, members, cases }: Switch): Member[] | undefined {
  if (!ts.isSwitchStatement(node)) return undefined;
  const answers = new Map<Member | undefined, ts.SyntaxKind | undefined>();
  let answer: ts.SyntaxKind | undefined;
  // A case without statements has the answer of the next.
  for (const clause of node.caseBlock.clauses.toReversed()) {
    const [first] = clause.statements;
    if (first) answer = ts.isReturnStatement(first) ? first.expression?.kind : undefined;
    answers.set(cases?.get(clause), answer);
  }
  const answered = (kind: ts.SyntaxKind): Member[] =>
    members.filter((member) => answers.get(member) === kind);
  const [yes, no] = [answered(ts.SyntaxKind.TrueKeyword), answered(ts.SyntaxKind.FalseKeyword)];
  return yes.length > 0 && yes.length + no.length === members.length ? yes : undefined;
}
