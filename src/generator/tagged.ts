/** Declarations other than enums that a tag turns into generated code. */
import type ts from "typescript";
import { readCollections } from "./collections/read.ts";
import type { Search } from "./collections/search.ts";
import type { Reporter } from "./diagnostics/reporter.ts";
import type { Code } from "./emit/code.ts";
import type { NamedSchema } from "./emit/schema/documents.ts";
import type { Emitted } from "./emitted.ts";
import type { Tools } from "./fold/fields.ts";
import type { CollectionSummary, ValueObjectSummary } from "./result.ts";
import type { Rewrites } from "./rewrite/find-rewrites.ts";
import type { Site } from "./rewrite/site.ts";
import { readValueObjects } from "./value-objects/index.ts";

export interface Tagged {
  /** Adds its own use sites to those of the enums, before anything is written. */
  rewrite?(rewrites: Rewrites, site: Site): Rewrites;
  /** Puts its code into the output, as edits of `tools.renderer`. */
  apply(tools: Tools, enums: readonly Emitted[]): void;
  /** Its entries in a JSON Schema or OpenAPI document. */
  schemas?(enums: readonly Emitted[]): NamedSchema[];
  valueObjects?(site: Site, enums: readonly Emitted[]): ValueObjectSummary[];
  readonly collections?: readonly CollectionSummary[];
  /** A module that imports the definition, and is the whole output in place of a copy of it. */
  readonly module?: Code;
}

export type TaggedReader = (
  file: ts.SourceFile,
  program: ts.Program,
  reporter: Reporter,
  search?: Search,
) => Tagged[];

export const TAGGED_READERS: readonly TaggedReader[] = [readCollections, readValueObjects];
