/** An enum with everything worked out, as the writer takes it. */
import type { Span } from "../../generator/base/model/result.ts";
import type { Source } from "../diagnostics.ts";
import type { Evaluator } from "../evaluate/evaluator.ts";
import type { Declaration, Member, Value } from "../model.ts";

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

export interface Draft extends Remarks {
  readonly declaration: Declaration;
  readonly members: readonly DraftMember[];
  isFlags: boolean;
  /** What JSON holds, if not the value. */
  json?: string;
  readonly columns: Column[];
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
