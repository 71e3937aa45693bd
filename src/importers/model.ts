/** What every language's reader makes of a file. Nothing here is worked out yet. */
import type { Span } from "../generator/base/model/result.ts";

export interface IntegerType {
  readonly kind: "integer";
  readonly bits: number;
  readonly signed: boolean;
}

export type Type = (
  | IntegerType
  | { readonly kind: "float" | "double" | "decimal" | "char" | "string" | "boolean" }
  | { readonly kind: "list"; readonly element: Type | undefined }
  | { readonly kind: "named"; readonly path: readonly string[] }
) & {
  /** `Integer` or `int?`, which also take `null`. */
  readonly isBoxed?: boolean;
};

export interface IntegerValue {
  readonly kind: "integer";
  readonly type: IntegerType;
  readonly value: bigint;
  /** The C# enum that it is a value of. Operators keep such a value within its type. */
  readonly owner?: Declaration;
}

export type Value =
  | IntegerValue
  | { readonly kind: "float" | "double" | "decimal"; readonly value: number }
  | { readonly kind: "char" | "string"; readonly value: string }
  | { readonly kind: "boolean"; readonly value: boolean }
  | { readonly kind: "null" }
  | { readonly kind: "list"; readonly items: readonly Value[] }
  | { readonly kind: "member"; readonly owner: Declaration; readonly member: Member }
  /** `cause` is the smallest piece of code that could not be worked out. */
  | { readonly kind: "unknown"; readonly cause: Span };

export type Form =
  | { readonly kind: "constant"; readonly value: Value }
  /** `this.x` is the path `this`, `x`. */
  | { readonly kind: "name"; readonly path: readonly string[] }
  | { readonly kind: "unary"; readonly operator: string; readonly operand: Expression }
  | {
      readonly kind: "binary";
      readonly operator: string;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: "conditional";
      readonly test: Expression;
      readonly whenTrue: Expression;
      readonly whenFalse: Expression;
    }
  | { readonly kind: "cast"; readonly type: Type; readonly operand: Expression }
  /** A check such as `requireNonNull(x)`, which gives its operand or throws. */
  | { readonly kind: "not-null"; readonly operand: Expression }
  | { readonly kind: "text"; readonly parts: readonly Expression[] }
  /** `spreads`: a lone array stands for its items, as in Java's `List.of(array)`. */
  | {
      readonly kind: "list";
      readonly items: readonly Expression[];
      readonly isSet?: boolean;
      readonly spreads?: boolean;
    }
  /** A dictionary's literal. */
  | {
      readonly kind: "map";
      readonly keys: readonly Expression[];
      readonly values: readonly Expression[];
    }
  /** An indexer is a call of `[]`. Without a target, the name is a method in scope. */
  | {
      readonly kind: "call";
      readonly target: Expression | undefined;
      readonly name: string;
      readonly items: readonly Expression[];
    }
  | { readonly kind: "unknown" };

export type Expression = Form & { readonly span: Span };

export interface Argument {
  readonly name: string | undefined;
  readonly value: Expression;
}

export interface Annotation {
  /** Without its namespace, and without C#'s suffix `Attribute`. */
  readonly name: string;
  readonly arguments: readonly Argument[];
  readonly span: Span;
}

export interface Notes {
  /** The doc comment as lines of Markdown. */
  readonly doc: readonly string[];
  /** The lines of other comments, above and behind. */
  readonly above: readonly string[];
  readonly behind: readonly string[];
  readonly annotations: readonly Annotation[];
}

/** Code that a diagnostic can name and a comment can keep. */
export interface Piece {
  readonly name: string;
  readonly span: Span;
}

export interface Member extends Piece {
  readonly notes: Notes;
  /** What follows `=` in a C# enum, or the member that a smart enum's alias names. */
  readonly value?: Expression;
  readonly arguments?: readonly Argument[];
  /** A subclass that is made in place of the enum's own type: by name, or written in place. */
  readonly subclass?: readonly string[] | Declaration;
  /** C#'s `{ Name = … }` after the arguments. */
  readonly assignments?: readonly Argument[];
}

export interface Variable extends Piece {
  readonly type: Type | undefined;
  readonly value: Expression | undefined;
}

export interface Field extends Variable {
  readonly notes: Notes;
  /** Worked out on each read: a getter, or a method without parameters that only returns. */
  readonly isComputed?: boolean;
  readonly isMethod?: boolean;
}

export interface Parameter extends Variable {
  readonly isRest: boolean;
}

export type Step =
  | { readonly kind: "assign"; readonly target: readonly string[]; readonly value: Expression }
  /** Any other statement. What it touches is unknown from there on. */
  | {
      readonly kind: "other";
      readonly span: Span;
      readonly assigns: ReadonlySet<string>;
      readonly mentions: ReadonlySet<string>;
      readonly mayReturn: boolean;
    };

export interface Constructor {
  /** Left out where it is part of the header of its type. */
  readonly span?: Span;
  readonly parameters: readonly Parameter[];
  /** The parameters of a primary constructor are in scope for the fields' initial values. */
  readonly isPrimary?: boolean;
  readonly calls?: { readonly target: "this" | "base"; readonly arguments: readonly Argument[] };
  readonly steps: readonly Step[];
}

/** A type of any kind. It is an enum if it has `members`. */
export interface Declaration extends Piece {
  /** Namespaces, outer types and its own name. */
  readonly path: readonly string[];
  readonly nameSpan: Span;
  readonly notes: Notes;
  members?: Member[];
  /** The underlying type of a C# `enum`. */
  integer?: IntegerType;
  /** A Java or Kotlin enum, whose members have a name and an ordinal. */
  hasBuiltIns?: boolean;
  base?: readonly string[];
  /** The type of a `SmartEnum`'s value. */
  baseValue?: Type;
  /** A syntax error that may have cost it a member. */
  damage?: Span;
  /** Names that are assigned outside constructors, and so have no one value. */
  changed: ReadonlySet<string>;
  readonly constants: Map<string, Variable>;
  readonly fields: Field[];
  readonly constructors: Constructor[];
  /** Methods, initializer blocks and all else that no table can hold. */
  readonly code: Piece[];
}

/** Lines that `#if` left out. */
export interface Omission {
  readonly span: Span;
  readonly directive: Span;
}

export const NO_NOTES: Notes = { doc: [], above: [], behind: [], annotations: [] };

export function declare(
  path: readonly string[],
  span: Span,
  nameSpan: Span,
  notes: Notes,
): Declaration {
  const parts = { fields: [], constructors: [], code: [], changed: new Set<string>() };
  return { name: path.at(-1) ?? "", path, span, nameSpan, notes, constants: new Map(), ...parts };
}
