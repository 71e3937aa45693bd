import type { Additions, EnumModel, Flags, Naming } from "../../base/model/model.ts";
import { contextOf, type ClassContext } from "./context.ts";

/** What each part of a flag-set class is written from. */
export interface FlagsContext extends ClassContext {
  readonly flags: Flags;
  /** The type of `value`, and its zero. */
  readonly primitive: "number" | "bigint";
  readonly zero: "0" | "0n";
}

export function flagsContextOf(
  model: EnumModel,
  flags: Flags,
  additions: Additions,
  naming: Naming,
): FlagsContext {
  return {
    ...contextOf({ ...model, used: undefined }, additions, naming, {}),
    flags,
    primitive: flags.isWide ? "bigint" : "number",
    zero: flags.isWide ? "0n" : "0",
  };
}
