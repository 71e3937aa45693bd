/** What the page asks of the worker that reads C#, Java and Kotlin. */
import type { ImportResult } from "../../../importers/import.ts";
import type { LanguageName } from "../../../importers/languages.ts";
import type { Refactored, RefactorOptions } from "../../../refactorings/generate.ts";

export interface ReadRequest {
  readonly text: string;
  readonly language: LanguageName;
  /** Asks for the text refactored. What no engine can refactor is imported all the same. */
  readonly refactor?: Pick<RefactorOptions, "lean" | "include">;
}

export type ReadReply =
  | { readonly imported: ImportResult }
  | { readonly refactored: Refactored; readonly isInPlace: boolean }
  | { readonly failure: "download" | "crash" | "timeout" };
