/** From a language to itself: the user's files, refactored. All of it survives `structuredClone`. */
import type { Style } from "../generator/base/model/model.ts";
import type { Diagnostic, Mapping } from "../generator/base/model/result.ts";
import type { NamedText } from "../text/joined-text.ts";

export interface Request {
  /**
   * Paths have `/`. Project files tell what may use what. A file of any other kind, such as a
   * template, is only searched for names.
   */
  readonly files: readonly NamedText[];
  /**
   * Whether the output replaces the files. It is then lean, a new class gets a file of its own, and
   * an enum that has nothing to fold stays unless it is named.
   */
  readonly isInPlace: boolean;
  readonly lean?: boolean | undefined;
  /** The optional parts of each class, as `@include` names them. */
  readonly include?: readonly string[] | undefined;
  /** Only the enums of these names. */
  readonly names?: readonly string[] | undefined;
  /** `plain` keeps every enum. `class` is no more than the default: a class needs proof. */
  readonly style?: Style | undefined;
}

export interface ChangedFile {
  readonly name: string;
  /** `undefined` if nothing is left of it. A name that the request did not have is a new file. */
  readonly text: string | undefined;
  /** From the file of the same name. */
  readonly mappings: readonly Mapping[];
}

export interface EnumOutcome {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  /** With `beside`, the enum stays and `infoClass` stands beside it. With `folded`, it was a class already and gains members. */
  readonly result: "class" | "beside" | "folded" | "unchanged";
  readonly infoClass: string | undefined;
  /** The names of its helpers and tables that have moved, and of those that have not. */
  readonly moved: readonly string[];
  readonly left: readonly string[];
}

export type FileDiagnostic = Diagnostic & { readonly file: string };

export interface Refactoring {
  /** Only those that change. */
  readonly files: readonly ChangedFile[];
  readonly enums: readonly EnumOutcome[];
  readonly diagnostics: readonly FileDiagnostic[];
}
