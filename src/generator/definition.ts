import type ts from "typescript";
import { exportsOf, type Exported } from "./exports.ts";
import type { Naming } from "./model.ts";
import { namingOf } from "./naming.ts";
import type { SourceEnum } from "./read/enums.ts";
import { EnumTypes } from "./rewrite/enum-types.ts";
import { References } from "./rewrite/references.ts";
import type { Definition } from "./rewrite/site.ts";

export interface ExportedDefinition extends Definition {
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
): ExportedDefinition {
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
