import type ts from "typescript";
import type { EnumTypes } from "../../2-read/enum-types.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import type { Member } from "../../base/model/model.ts";
import type { EnumSummary } from "../../base/model/result.ts";
import type { Scope } from "./paths.ts";
import type { Column, Gap, Path, Probe, Sample } from "./probe.ts";

/** What deriving a probe needs to know of the definition. */
export interface Context {
  readonly file: ts.SourceFile;
  readonly types: EnumTypes;
  readonly scope: Scope;
  /** In place, what has moved is no longer offered under its old name. */
  readonly isInPlace: boolean;
  /** The enums that can be reached from the top of the module. */
  readonly paths: ReadonlyMap<SourceEnum, Path>;
  readonly exported: ReadonlySet<ts.Symbol | undefined>;
  summaryOf(subject: SourceEnum): EnumSummary | undefined;
}

/** What one statement adds to the plan. */
export interface Findings {
  readonly probes?: readonly Probe[];
  readonly gaps?: readonly Gap[];
  readonly columns?: readonly (Column & { readonly subject: SourceEnum })[];
}

export const OUT_OF_REACH: string =
  "It is private to a function or a namespace, so it is checked only through the code that uses it.";

export function memberCases(members: Iterable<Member>, of: Path): [Sample][] {
  return [...members].map(({ name }) => [{ kind: "member", of, name }]);
}
