/** A decision in any language. Each finder adds its own nodes to these, and nothing here reads those. */
import type { Span } from "../generator/base/model/result.ts";

export interface Member {
  /** In a union, the string itself. */
  readonly name: string;
  /** Where it is known. Only a string tells that a member with a new name is an old one. */
  readonly value?: string | number | undefined;
}

export interface Spot extends Span {
  readonly path: string;
  /** That of the whole file. */
  readonly text: string;
  /** From 1. */
  readonly line: number;
}

/** An enum, or what stands for one. */
export interface Subject {
  readonly name: string;
  readonly at: Spot;
  /** In declaration order. */
  readonly members: readonly Member[];
}

/** What a finder tells of a place, beside what it decides. */
export interface Description {
  /** A chain from its first comparison to its last. Of a branching statement, only the head. */
  readonly at: Spot;
  /** Where the statement or declaration that holds it starts. */
  readonly statementStart: number;
  /** The name of the function, method or constant in which it stands. */
  readonly owner: string | undefined;
  /** Enough of its code to know it by. */
  readonly code: string;
  /** The value that it tests, or the constant that holds it, whatever their layout. */
  readonly about: string | undefined;
  /** Of a `switch` that answers only yes or no: the members that get yes. */
  readonly accepted: readonly Member[] | undefined;
}

export interface Decision extends Description {
  readonly kind: "comparison" | "chain" | "list" | "switch" | "table";
  readonly subject: Subject;
  /** Those that the place names, in declaration order. */
  readonly members: readonly Member[];
  /** Whether a new member would be a compile error here. */
  readonly isExhaustive: boolean;
  readonly isNegated?: boolean;
  /** A list also holds something that is no member, such as a spread or `null`. */
  readonly hasOthers?: boolean;
  /** Where a list is asked whether it holds a value. */
  readonly calls?: readonly unknown[];
}

export interface DecidedSubject<Found extends Decision = Decision> extends Subject {
  /** By file and position. */
  readonly decisions: readonly Found[];
}

/** Some members of a subject, each once and in declaration order. */
export function inOrder<Own extends Member>(
  subject: { readonly members: readonly Own[] },
  members: Iterable<Member>,
): Own[] {
  const named = new Set(members);
  return subject.members.filter((member) => named.has(member));
}

const MAX_EXCERPT = 72;

/** A decision's code on one line. */
export function excerptOf({ code }: Decision): string {
  const text = code.replace(/\s+/g, " ").replace(/\[ /g, "[").replace(/,? \]/g, "]");
  return text.length > MAX_EXCERPT ? `${text.slice(0, MAX_EXCERPT - 1).trimEnd()}…` : text;
}

export function byPlace({ at: a }: { at: Spot }, { at: b }: { at: Spot }): number {
  return a.path === b.path ? a.start - b.start : a.path < b.path ? -1 : 1;
}
