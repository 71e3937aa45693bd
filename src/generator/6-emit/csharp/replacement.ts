/** A C# enum whose class takes its place in the user's own file, and so must behave as it did. */
import type { Code } from "../../base/model/code.ts";
import type { Span } from "../../base/model/result.ts";

export type Underlying = "sbyte" | "byte" | "short" | "ushort" | "int" | "uint" | "long" | "ulong";

export interface ReplacedMember {
  /** As written, so a keyword has its `@`. */
  readonly identifier: string;
  readonly span: Span;
  /** An earlier member with the same value makes this one a second name for it. */
  readonly value: bigint;
  /** How the value was written, if that is an expression of literals alone, such as `1 << 3`. */
  readonly spelling: string | undefined;
  /** The comments and attributes above it, and the comment that ends its line. */
  readonly before: Code;
  readonly after: Code;
  /** An empty line stands above it. */
  readonly isSetOff: boolean;
  /** From `[JsonStringEnumMemberName]`, which System.Text.Json heeds, and `[EnumMember]`, which Newtonsoft does. */
  readonly jsonName: string | undefined;
  readonly enumMember: string | undefined;
  readonly display: string | undefined;
  readonly description: string | undefined;
  /** One for each question, in their order. A second name has none. */
  readonly answers: readonly Code[];
}

/** What each member must answer: a named argument, kept in a private field. */
export interface Question {
  readonly type: string;
  readonly parameter: string;
  readonly field: string;
}

/** A declaration that has moved into the class. Its kind and modifiers say where it belongs. */
export interface Moved {
  readonly kind: "field" | "property" | "method";
  readonly access: "public" | "internal" | "private";
  readonly isStatic: boolean;
  readonly code: Code;
}

export interface Replacement {
  readonly identifier: string;
  readonly span: Span;
  /** The comments and attributes above the enum, less `[Flags]` and a string converter. */
  readonly before: Code;
  /** Such as `internal`. It may be empty. */
  readonly modifiers: string;
  readonly underlying: Underlying;
  readonly isFlags: boolean;
  /** The library whose string converter the enum has as an attribute. */
  readonly stringConverter: "System.Text.Json" | "Newtonsoft" | undefined;
  readonly members: readonly ReplacedMember[];
  /** Comments after the last member. */
  readonly closing: Code;
  /** An instance whose `IsKnown` is false has `default` in these fields. */
  readonly questions: readonly Question[];
  readonly moved: readonly Moved[];
  /** In lean output, the names of the API that are used. Left out: all. Write each as `apiNameOf` has it. */
  readonly used: ReadonlySet<string> | undefined;
  /** The optional parts, as `@include` names them. */
  readonly included: ReadonlySet<string>;
  /** Whether a name of the framework would mean something else in this file, and must be written in full. */
  isHidden(name: string): boolean;
}

export interface ReplacementCode {
  /** The class, with nullable annotations. */
  readonly code: Code;
  /** The namespaces that it needs. */
  readonly usings: readonly string[];
}
