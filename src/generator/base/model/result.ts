/** The plain data that the generator returns. All of it survives `structuredClone`. */
import type { TargetName } from "./targets.ts";

/** A range of text, as UTF-16 offsets. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface TextEdit extends Span {
  readonly text: string;
}

/** A change to the definition that a user can accept. Its edits never overlap. */
export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

/** An error stops generation; a warning or a notice does not. */
export type Severity = "error" | "warning" | "notice";

export interface Diagnostic extends Span {
  /** The name of the file that the span lies in. The generator always gives it. */
  readonly file?: string;
  /** A stable name such as `duplicate-value`, or `TS1005` for an error from the compiler. */
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  /** One-based position of `start`. */
  readonly line: number;
  readonly column: number;
  readonly fixes: readonly Fix[];
}

/** Says that a span of the output came from a span of the definition. Mappings may nest. */
export interface Mapping {
  readonly source: Span;
  readonly output: Span;
}

/** One rewrite, for people to read. Long code is cut short. */
export interface Change extends Mapping {
  /** The name of the file that `source` lies in. */
  readonly file: string;
  /** A stable name for its kind, such as `table-read`. */
  readonly code: string;
  readonly before: string;
  readonly after: string;
  readonly why: string;
}

export interface MethodSummary {
  readonly name: string;
  /** The name of the helper that it came from. */
  readonly origin: string;
  readonly requiredArguments: number;
}

export interface FieldOrigin {
  readonly field: string;
  /** The name of the table that it came from. */
  readonly table: string;
  /** One of its cells in the definition: a whole row, or one property of a row. */
  readonly cell: Span | undefined;
}

export interface EnumSummary {
  readonly name: string;
  /** In a definition of several files, the one that has it. */
  readonly file?: string;
  /** The enum's name in the definition. */
  readonly span: Span;
  /** The property path from the generated module to the enum, if it is exported. */
  readonly exportPath: readonly string[] | undefined;
  readonly style: "class" | "plain";
  /** In plain style, the name of the class beside the values that holds the fields and methods. */
  readonly infoClass?: string;
  readonly memberNames: readonly string[];
  /** For a flag set, one more than its highest bit. */
  readonly flagWidth: number | undefined;
  /** The fields and methods that came from tables and helpers. */
  readonly fields: readonly string[];
  readonly fieldOrigins: readonly FieldOrigin[];
  readonly methods: readonly MethodSummary[];
  /** The methods that tell whether a member is in a group. */
  readonly guards: readonly string[];
  /** The tags written on the enum, without `@`, each with the text after it. */
  readonly tags: Readonly<Record<string, string>>;
}

export interface ValueObjectSummary {
  readonly name: string;
  /** Its name in the definition. */
  readonly span: Span;
  /** The name that the generated module exports it by, if it does. */
  readonly exportName: string | undefined;
  /** A literal of the shape that `fromJSON` reads. The validator may still refuse it. */
  readonly sample: string;
}

export interface CollectionSummary {
  readonly name: string;
  /** Its `@collection` tag in the definition. */
  readonly span: Span;
  readonly memberNames: readonly string[];
  readonly isInjectable: boolean;
  /** Whether making it takes a factory for some member. */
  readonly needsFactories: boolean;
}

export type { TargetName } from "./targets.ts";

/** What to generate. */
export interface OutputOptions {
  /** Left out: TypeScript. */
  readonly target?: TargetName | undefined;
  /** Writes only what every enum has and the parts that are used, and not the whole API. */
  readonly lean?: boolean | undefined;
  /** Code that imports the output. Lean output has the parts that this uses too. */
  readonly usedBy?: string | undefined;
  /** Optional parts for every enum, as `@include` names them. */
  readonly include?: readonly string[] | undefined;
}

export interface GenerateResult {
  /** The generated module, or `undefined` when `diagnostics` holds an error. */
  readonly code: string | undefined;
  readonly diagnostics: readonly Diagnostic[];
  readonly mappings: readonly Mapping[];
  readonly changes: readonly Change[];
  readonly enums: readonly EnumSummary[];
  /**
   * For a language that says what its files are called, their paths from the root of the sources.
   * Where there are several, `code` has a `// @filename:` line above each.
   */
  readonly paths?: readonly string[];
  /** Present in TypeScript output that has any. */
  readonly valueObjects?: readonly ValueObjectSummary[];
  /** Present in TypeScript output that has any. */
  readonly collections?: readonly CollectionSummary[];
}
