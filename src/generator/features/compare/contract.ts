/** What stored data and callers rely on in an enum, as plain data. */
import type { Style, Value } from "../../base/model/model.ts";
import type { Span, TextEdit } from "../../base/model/result.ts";
import type { WireValue } from "../../base/model/wire.ts";

export interface Place extends Span {
  /** One-based position of `start`. */
  readonly line: number;
  readonly column: number;
}

export interface MemberContract {
  /** The name that is written when the member is stored by name. */
  readonly name: string;
  /** `name`, then the later names for the same value. */
  readonly names: readonly string[];
  readonly aliases: readonly string[];
  /** In a flag set, always a bigint. */
  readonly value: Value;
  /** The position of a single flag. */
  readonly bit: number | undefined;
  readonly json: WireValue;
  readonly place: Place;
}

/** How one line is written, for the fix that pins its value. */
export interface LineContract {
  readonly name: string;
  readonly nameSpan: Span;
  readonly initializer: Span | undefined;
  readonly bitTag: Span | undefined;
  /** The other lines that the initializer names. */
  readonly refersTo: readonly string[];
  /** Whether the initializer is only names, or `~0`, and so moves with the other lines. */
  readonly follows: boolean;
  readonly isBigInt: boolean;
}

export interface Feature {
  readonly kind: "field" | "method" | "part";
  readonly name: string;
  readonly isOptional?: boolean;
  readonly requiredArguments?: number;
}

export interface EnumContract {
  /** With the namespaces and functions around it, as in `Shop.Status`. */
  readonly name: string;
  readonly place: Place;
  readonly style: Style;
  readonly isExported: boolean;
  readonly isFlags: boolean;
  /** Whether it is a flag set above 32 bits. */
  readonly isWide: boolean;
  readonly isOpen: boolean;
  readonly ignoreCase: boolean;
  readonly ordersByValue: boolean;
  /** `value`, `name`, `none` or the name of a field. */
  readonly json: string;
  readonly members: readonly MemberContract[];
  readonly features: readonly Feature[];
  readonly lines: readonly LineContract[];
  /** The edits that write `@flags` on a flag set that lacks the tag. */
  readonly flagsTag: readonly TextEdit[];
}

/** Tells `1` from `"1"`. Maps hash a bigint by its lowest bits, which are zero in a high flag. */
export function keyOf(value: Value): string {
  return `${typeof value} ${typeof value === "bigint" ? value.toString(32) : value}`;
}

/** The members that stored data is made of: in a flag set, the single flags. */
export function storedMembers({ members, isFlags }: EnumContract): readonly MemberContract[] {
  return isFlags ? members.filter(({ bit }) => bit !== undefined) : members;
}
