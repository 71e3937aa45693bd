import type ts from "typescript";
import type { Naming } from "../base/model/model.ts";
import { EnumTypes } from "./enum-types.ts";
import type { SourceEnum } from "./enums.ts";
import { exportsOf, type Exported } from "./exports.ts";
import { namingOf } from "./naming.ts";
import { References } from "./references.ts";

/** The facts that do not depend on which enums become classes. */
export interface Definition {
  readonly program: ts.Program;
  readonly files: readonly ts.SourceFile[];
  readonly enums: readonly SourceEnum[];
  readonly types: EnumTypes;
  readonly references: References;
  /** Statements that a search has found no enum in. Later searches have fewer classes, and skip them. */
  readonly inert: Set<ts.Node>;
  /** Whether plain style comes whole, for code that cannot be seen. If not, it has what is needed. */
  readonly offersAll: boolean;
  namingOf(subject: SourceEnum): Naming;
  exportsOf(subject: SourceEnum): Exported;
}

export interface Reach {
  /** A file that exports nothing gets its enums exported. */
  readonly exportsAll: boolean;
  /** What code outside these files may use, so that it has to stay. */
  readonly usedElsewhere?: Pick<ReadonlySet<ts.Symbol>, "has">;
  /** From a definition of the same files with more enums. */
  readonly inert?: Set<ts.Node>;
}

export function definitionOf(
  program: ts.Program,
  files: readonly ts.SourceFile[],
  enums: readonly SourceEnum[],
  { exportsAll, usedElsewhere, inert }: Reach,
): Definition {
  const types = new EnumTypes(program.getTypeChecker(), enums);
  const references = new References(files, types, usedElsewhere);
  const exports = new Map(enums.map((each) => [each, exportsOf(each, types, exportsAll)]));
  const namings = new Map<SourceEnum, Naming>(
    enums.map((each) => [each, namingOf(each, exports.get(each)!, references)]),
  );
  return {
    program,
    files,
    enums,
    types,
    references,
    inert: inert ?? new Set(),
    offersAll: usedElsewhere === undefined,
    namingOf: (subject) => namings.get(subject)!,
    exportsOf: (subject) => exports.get(subject)!,
  };
}
