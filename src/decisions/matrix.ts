/** A subject's decisions as the page draws them: members across, places down. */
import type { Span } from "../generator/base/model/result.ts";
import { answersOf } from "./answers.ts";
import { namesOf } from "./data.ts";
import { excerptOf, inOrder, type DecidedSubject, type Decision, type Member } from "./model.ts";
import { isSetPlace, nearMissesOf, repeatsOf, setsOf, testingCopies } from "./repeats.ts";

export interface Row {
  readonly kind: Decision["kind"];
  /** Left out for a text that is one file. */
  readonly file: string | undefined;
  /** From 1, within the file. */
  readonly line: number;
  /** Within the whole text. */
  readonly span: Span;
  readonly owner: string | undefined;
  readonly excerpt: string;
  readonly isExhaustive: boolean;
  /** The members by which it falls short of a repeated set or a helper. */
  readonly lacks: readonly string[];
}

/** Rows that name the same members. */
export interface RowGroup {
  /**
   * A `set` is the chains and lists that can be gathered. A `helper` says yes to the members and no
   * to all others. `branches` are the other switches, and tables.
   */
  readonly role: "set" | "helper" | "branches" | "comparisons";
  readonly members: readonly string[];
  /** It names just the members that the group above does not. */
  readonly isComplement: boolean;
  readonly rows: readonly Row[];
}

export interface Matrix {
  readonly name: string;
  readonly file: string | undefined;
  readonly members: readonly string[];
  readonly groups: readonly RowGroup[];
}

/** Where a file stands in the whole text, and its name there. */
export type Placement = (path: string) => { readonly name?: string; readonly start: number };

/** Those with the most copies come first. One without a decision has no matrix. */
export function matricesOf(subjects: readonly DecidedSubject[], placement: Placement): Matrix[] {
  return subjects
    .filter(({ decisions }) => decisions.length > 0)
    .map((subject) => ({ subject, copies: testingCopies(repeatsOf(subject)) }))
    .sort((a, b) => b.copies - a.copies || b.subject.decisions.length - a.subject.decisions.length)
    .map(({ subject }) => ({
      name: subject.name,
      file: placement(subject.at.path).name,
      members: namesOf(subject.members),
      groups: groupsOf(subject, placement),
    }));
}

function groupsOf(subject: DecidedSubject, placement: Placement): RowGroup[] {
  const repeats = repeatsOf(subject);
  const misses = nearMissesOf(subject, repeats);
  const answers = answersOf(subject);
  const shortfalls = [...misses, ...answers.flatMap((each) => each.misses)];
  const groups = new Map<string, RowGroup & { rows: Row[] }>();
  const groupOf = (
    role: RowGroup["role"],
    named: readonly Member[],
    isComplement = false,
  ): Row[] => {
    const members = namesOf(named);
    const key = JSON.stringify([role, members]);
    if (!groups.has(key)) groups.set(key, { role, members, isComplement, rows: [] });
    return groups.get(key)!.rows;
  };
  // A repeated set is followed by the sets that are to be compared with it.
  for (const repeat of repeats) {
    groupOf("set", repeat.members);
    if (repeat.complement) groupOf("set", repeat.complement.members, true);
    for (const miss of misses) if (miss.repeat === repeat) groupOf("set", miss.place.members);
  }
  for (const each of answers) {
    groupOf("helper", each.members).push(rowOf(each.helper, [], placement));
    for (const { place } of each.misses) groupOf("set", place.members);
  }
  for (const { members } of setsOf(subject)) groupOf("set", members);
  const isLone = ({ kind }: Decision): number => Number(kind === "comparison");
  for (const decision of subject.decisions.toSorted((a, b) => isLone(a) - isLone(b))) {
    if (answers.some(({ helper }) => helper === decision)) continue;
    const role = isSetPlace(decision) ? "set" : isLone(decision) ? "comparisons" : "branches";
    const lacks = shortfalls.filter(({ place }) => place === decision).map((miss) => miss.lacks);
    groupOf(role, decision.members).push(rowOf(decision, lacks, placement));
  }
  return [...groups.values()];
}

function rowOf(decision: Decision, lacks: readonly Member[], placement: Placement): Row {
  const { at } = decision;
  const { name, start } = placement(at.path);
  return {
    kind: decision.kind,
    file: name,
    line: at.line,
    span: { start: start + at.start, end: start + at.end },
    owner: decision.owner,
    excerpt: excerptOf(decision),
    isExhaustive: decision.isExhaustive,
    lacks: namesOf(inOrder(decision.subject, lacks)),
  };
}
