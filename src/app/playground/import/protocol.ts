/** What the page asks of the worker that reads C#, Java and Kotlin. */
import type { Matrix } from "../../../decisions/matrix.ts";
import type { GatherParams, GatherPreview } from "../../../decisions/preview.ts";
import type { ImportResult } from "../../../importers/import.ts";
import type { LanguageName } from "../../../importers/languages.ts";
import type { Refactored, RefactorOptions } from "../../../refactorings/generate.ts";

export interface ReadRequest {
  readonly text: string;
  readonly language: LanguageName;
  /** Asks for the text refactored. What no engine can refactor is imported all the same. */
  readonly refactor?: Pick<RefactorOptions, "lean" | "include">;
  /** Asks for the text's decisions instead, or for what gathering one set would change. */
  readonly decide?: "matrices" | GatherParams;
}

export type ReadReply =
  | { readonly imported: ImportResult }
  | { readonly refactored: Refactored; readonly isInPlace: boolean }
  | { readonly matrices: readonly Matrix[] }
  | { readonly preview: GatherPreview }
  | { readonly refusal: string }
  | { readonly failure: "download" | "crash" | "timeout" };
