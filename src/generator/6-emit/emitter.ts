/**
 * What the `target.ts` of a folder in `6-emit` exports as `emitter`. Such a target describes types
 * alone, and not the rest of the file.
 */
import type { Reporter } from "../base/diagnostics/reporter.ts";
import type { Code } from "../base/model/code.ts";
import type { Described } from "../base/model/model.ts";
import type { Span, TargetName } from "../base/model/result.ts";
import type { OtherType } from "./csharp/other-types.ts";
import type { NamedSchema } from "./schema/documents.ts";

export interface Emitter {
  /** One level of indentation. */
  readonly unit: string;
  emit(enums: readonly Described[], reporter: Reporter, others: Others): Code | OutputFiles;
}

/** What a file defines beside its enums. */
export interface Others {
  readonly target: TargetName;
  readonly schemas: readonly NamedSchema[];
  readonly types: readonly OtherType[];
  /** Its value objects and collections, and its code that no enum takes in. */
  readonly rest: readonly Unfolded[];
}

export interface Unfolded {
  readonly kind: "value object" | "collection" | "declaration" | "statement";
  /** Empty for a statement. */
  readonly name: string;
  readonly span: Span;
}

/** The output of a language that says what its files are called. Paths start at the root of the sources. */
export interface OutputFiles {
  readonly files: readonly { readonly path: string; readonly code: Code }[];
}
