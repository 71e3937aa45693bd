/** What the engine asks of Kotlin and of Java, beyond reading them. */
import type { Node } from "web-tree-sitter";
import type { Code } from "../../generator/base/model/code.ts";
import type { Edit } from "../editing/draft.ts";
import type { RoutineSymbol, TypeSymbol, VariableSymbol } from "./program/program.ts";
import type { Import, Switch, Syntax } from "./program/syntax.ts";

/** What a helper does for one member: it gives a value, or else runs statements. */
export interface Answer {
  /** A boolean where comparisons were worked out for the member, and `"null"` where a map lacks it. */
  readonly value: Node | boolean | "null" | undefined;
  readonly statements: readonly Node[];
  /** They make the statements return what the branch gave. */
  readonly edits: readonly Edit[];
  /** The cases or entries that it comes from, whose comments go with it. */
  readonly origins: readonly Node[];
}

/** A body that is one `switch` or `when`. */
export interface Branches {
  readonly choice: Switch;
  /** The statements after it. */
  readonly tail: readonly Node[];
  /** An `if` before it. */
  readonly guard?: { readonly test: Node; readonly answer: Answer } | undefined;
  /** For an index of the arms, or -1 where none matches. `undefined` if it cannot stand alone. */
  answerOf(index: number): Answer | undefined;
}

export interface Table {
  readonly entries: readonly { readonly node: Node; readonly key: Node; readonly value: Node }[];
  /** The block that fills it. */
  readonly filler: Node | undefined;
  /** Whether a lookup of null gives null. */
  readonly takesNull: boolean;
}

/** The parts of what moves, as code for its new place. */
export interface Signature {
  readonly name: string;
  readonly isProperty: boolean;
  readonly comments: Code;
  readonly annotations: readonly { readonly name: string; readonly code: Code }[];
  readonly visibility: Visibility;
  /** The keywords that it had. */
  readonly modifiers: readonly string[];
  readonly typeParameters: Code;
  readonly parameters: readonly { readonly code: Code; readonly fallback: Code }[];
  readonly type: Code;
  readonly clause: Code;
}

/** `near` is Kotlin's `internal`, and Java's package. */
export type Visibility = "public" | "near" | "private";

export interface Field extends Signature {
  readonly field: string;
}

export interface Body {
  readonly value: Code;
  readonly statements: Code;
}

/** How an enum is laid out. */
export interface Style {
  /** Of its members. */
  readonly indent: string;
  readonly block: (head: Code, ...body: Code[]) => Code;
}

export interface Forwarding {
  readonly subject: string;
  /** What follows the dot. */
  readonly access: string;
  readonly whenNull: (Body & { readonly constant: boolean | undefined }) | undefined;
}

export interface Dialect {
  readonly syntax: Syntax;
  /** Common names that need no import. */
  readonly builtIn: RegExp;
  /** What every enum has. */
  readonly inherited: RegExp;
  readonly keywords: RegExp;
  /** The types of the nodes whose lines are part of their value. */
  readonly literals: string[];

  /** The expression that is all that a function does. */
  resultOf(routine: RoutineSymbol): Node | undefined;
  branchesOf(routine: RoutineSymbol): Branches | undefined;
  tableOf(variable: VariableSymbol): Table | undefined;
  /** The type of a literal, as Kotlin or Java writes it. */
  literalTypeOf(node: Node): string | undefined;
  /** Whether one more parameter of this name can be given to its constructor. */
  takesField(subject: TypeSymbol, name: string): boolean;
  /** How many arguments come before a new one, if it cannot be the last. */
  fixedArguments(subject: TypeSymbol): number | undefined;

  /** `body` has its braces or its `=`. */
  method(signature: Signature, body: Code, isBraceBelow: boolean): Code;
  abstract(signature: Signature): Code;
  override(signature: Signature, body: Body, style: Style): Code;
  /** What reads a field, where the language needs a method for it. */
  accessor(field: Field, style: Style): Code;
  /** The edits of the constructor, and the declarations that come first in the body. */
  fields(
    subject: TypeSymbol,
    fields: readonly Field[],
    style: Style,
  ): { edits: Edit[]; first: Code };
  /** The edits that make a helper call the member. */
  forward(routine: RoutineSymbol, forwarding: Forwarding): Edit[];
  importLine(wanted: Omit<Import, "node">): string;
}

export function answerOf(parts: Partial<Answer>): Answer {
  return { value: undefined, statements: [], edits: [], origins: [], ...parts };
}

export function nodesOf({ value, statements }: Answer): readonly Node[] {
  return typeof value === "object" ? [value] : statements;
}
