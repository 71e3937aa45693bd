/** Declarations other than enums that a tag turns into generated code. */
import type { Analysis } from "../5-analyse/site/analysis.ts";
import type { Rewrites } from "../5-analyse/site/rewrite.ts";
import type { Site } from "../5-analyse/site/site.ts";
import type { OtherType } from "../6-emit/csharp/other-types.ts";
import type { Unfolded } from "../6-emit/emitter.ts";
import type { NamedSchema } from "../6-emit/schema/documents.ts";
import type { Reporter } from "../base/diagnostics/reporter.ts";
import type { Code } from "../base/model/code.ts";
import type { CollectionSummary, ValueObjectSummary } from "../base/model/result.ts";
import type { Tools } from "./additions/tools.ts";
import type { Emitted } from "./emitted.ts";

export interface Tagged {
  /** What it declares, for a target that has to say that it leaves this out. */
  readonly declared: readonly Unfolded[];
  /** Adds its own use sites to those of the enums, before anything is written. */
  rewrite?(rewrites: Rewrites, site: Site, reporter: Reporter): Rewrites;
  /** Puts its code into the output, as edits of `tools.renderer`. */
  apply(tools: Tools, enums: readonly Emitted[]): void;
  /** Its entries in a JSON Schema or OpenAPI document. */
  schemas?(enums: readonly Emitted[]): NamedSchema[];
  /** Its classes in C#. */
  csharp?(enums: readonly Emitted[]): OtherType[];
  valueObjects?(analysis: Analysis, enums: readonly Emitted[]): ValueObjectSummary[];
  readonly collections?: readonly CollectionSummary[];
  /** A module that imports the definition, and is the whole output in place of a copy of it. */
  readonly module?: Code;
}
