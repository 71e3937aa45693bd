import type { Additions, EnumModel, Flags, Naming } from "../../base/model/model.ts";
import { contextOf, type ClassContext } from "./context.ts";
import { callsOf } from "./flags-parts.ts";
import { hasUnions } from "./flags-values.ts";

/** What each part of a flag-set class is written from. */
export interface FlagsContext extends ClassContext {
  readonly flags: Flags;
  /** The type of `value`, and its zero. */
  readonly primitive: "number" | "bigint";
  readonly zero: "0" | "0n";
  /** The type of a name. */
  readonly nameType: string;
  /** Whether a single flag keeps only its position, and `value` is a getter. */
  readonly isCompact: boolean;
  /** Whether it has caches. Lean output is short instead. */
  readonly isTuned: boolean;
}

/** The words of `@omit` that apply to a flag set. */
const OMITTABLE = ["parse", "json", "is", "id"];

/** Up to this width, a bigint for each flag takes little memory. */
const MAX_PLAIN_WIDTH = 256;

export function flagsContextOf(
  model: EnumModel,
  flags: Flags,
  additions: Additions,
  naming: Naming,
): FlagsContext {
  const omitted = new Set([...model.omitted].filter((part) => OMITTABLE.includes(part)));
  const calls = callsOf(model, flags, additions, hasUnions(model, flags));
  const context = contextOf({ ...model, omitted }, additions, naming, calls);
  return {
    ...context,
    flags,
    primitive: flags.isWide ? "bigint" : "number",
    zero: flags.isWide ? "0n" : "0",
    nameType: context.has("Name") ? naming.beside("Name") : "string",
    isCompact: flags.isWide && (context.has("bit") || flags.width > MAX_PLAIN_WIDTH),
    isTuned: model.used === undefined,
  };
}
