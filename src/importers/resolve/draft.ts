/** An enum with everything worked out, as the writer takes it. */
import type { Span } from "../../generator/base/model/result.ts";
import type { Routine as Behaviour } from "../../behaviour/model.ts";
import type { Source } from "../diagnostics.ts";
import type { Evaluator } from "../evaluate/evaluator.ts";
import type { Instance } from "../evaluate/instance.ts";
import type { Declaration, Field, Member, Piece, Value } from "../model.ts";

export interface Remarks {
  doc: string[];
  /** Whole tags, such as `@display Dark red`. */
  readonly tags: string[];
  readonly above: string[];
  readonly behind: string[];
}

export interface DraftMember extends Remarks {
  readonly source: Member;
  /** The name that it has in JSON, where an annotation gives one. */
  serialName?: string;
  /** Left out, the member is one more than the last. */
  value?: bigint | string;
  /** The earlier member that this is another name for. Such a member has no cells. */
  sameAs?: DraftMember;
}

export interface Column {
  readonly name: string;
  readonly span: Span;
  readonly doc: readonly string[];
  readonly cells: ReadonlyMap<Member, Value>;
}

export interface Routine extends Behaviour {
  /** The comments of its bodies that no statement has. */
  readonly above: readonly string[];
  readonly doc: readonly string[];
}

export interface Draft extends Remarks {
  readonly declaration: Declaration;
  readonly members: readonly DraftMember[];
  isFlags: boolean;
  /** What JSON holds, if not the value. */
  json?: string;
  readonly columns: Column[];
  readonly routines: Routine[];
  /** The getters that are no constant for some member, and may yet be routines. */
  readonly getters: Set<Field>;
  /** What routines read as a `long`. */
  readonly longs: Set<Column | "name" | "value">;
  /** One for each member that is an object, and is no other name for one. */
  instances: ReadonlyMap<Member, Instance>;
  /** Original code that becomes a comment. */
  readonly kept: Span[];
}

export interface Context {
  readonly source: Source;
  readonly evaluator: Evaluator;
  readonly language: string;
}

export function isSafe(value: bigint): boolean {
  return Number.isSafeInteger(Number(value));
}

/** Without those that are another name for one. */
export function ownMembers({ members }: Draft): Member[] {
  return members.filter(({ sameAs }) => !sameAs).map(({ source }) => source);
}

/** The enum's own class, with the subclasses and the bases that its members have. */
export function classesOf({ declaration, instances }: Draft): Declaration[] {
  return [...new Set([declaration, ...[...instances.values()].flatMap(({ classes }) => classes)])];
}

/** Keeps code that is not translated as a comment, with a warning. */
export function keep(
  { name, span }: Piece,
  owner: string,
  kept: Span[],
  source: Source,
  cause?: Span,
): void {
  source.report("import-code", span, {
    what: name ? `${owner}${owner && "."}${name}` : `\`${source.brief(span)}\``,
    cause: cause ? `, since \`${source.brief(cause)}\` does not cross` : "",
  });
  kept.push(span);
}
