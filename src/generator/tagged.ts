/** Declarations other than enums that a tag turns into generated code. */
import type ts from "typescript";
import { readCollections } from "./collections/read.ts";
import type { Search } from "./collections/search.ts";
import type { Reporter } from "./diagnostics/reporter.ts";
import type { Code } from "./emit/code.ts";
import type { Tools } from "./fold/fields.ts";

export interface Tagged {
  /** Puts its code into the output, as edits of `tools.renderer`. */
  apply(tools: Tools): void;
  /** A module that imports the definition, and is the whole output in place of a copy of it. */
  readonly module?: Code;
}

export type TaggedReader = (
  file: ts.SourceFile,
  program: ts.Program,
  reporter: Reporter,
  search?: Search,
) => Tagged[];

export const TAGGED_READERS: readonly TaggedReader[] = [readCollections];
