/** Declarations other than enums that a tag turns into generated code. */
import type ts from "typescript";
import type { Reporter } from "./diagnostics/reporter.ts";
import type { Tools } from "./fold/fields.ts";

export interface Tagged {
  /** Puts its code into the output, as edits of `tools.renderer`. */
  apply(tools: Tools): void;
}

export type TaggedReader = (
  file: ts.SourceFile,
  program: ts.Program,
  reporter: Reporter,
) => Tagged[];

export const TAGGED_READERS: readonly TaggedReader[] = [];
