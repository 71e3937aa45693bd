/** What every language's reader makes of a file. Nothing here is worked out yet. */
import type {
  Binary,
  Cast,
  Conditional,
  NotNull,
  Statement as Shared,
  Text,
  Unary,
} from "../behaviour/model.ts";
import type { Span } from "../generator/base/model/result.ts";

export interface IntegerType {
  readonly kind: "integer";
  readonly bits: number;
  readonly signed: boolean;
}

/** Left out, it is a list or an array. An `iterable` may be either of the others. */
export type Shape = "set" | "iterable" | undefined;

export type Type = (
  | IntegerType
  | { readonly kind: "float" | "double" | "decimal" | "char" | "string" | "boolean" }
  | { readonly kind: "list"; readonly element: Type | undefined; readonly shape?: Shape }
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
  /**
   * Two more operators compare: `case` with a label of Java's, which names a member alone, and `===`
   * or `!==` by identity. `lower`, `upper` and C#'s `checked` are unary.
   */
  | Binary<Expression>
  | Unary<Expression>
  | Conditional<Expression>
  /** `isDeclared`: it is the type of a local, and was not written as a cast. */
  | (Cast<Expression, Type> & { readonly isDeclared?: boolean })
  | NotNull<Expression>
  | Text<Expression>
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
      readonly isProperty?: boolean;
    }
  | { readonly kind: "lambda"; readonly parameters: readonly string[]; readonly body: Expression }
  /** `?.`: null if the target is, and otherwise `body`, which calls the target `?`. */
  | { readonly kind: "safe"; readonly target: Expression; readonly body: Expression }
  /** Statements and then a value. Without one, they return or throw. */
  | {
      readonly kind: "block";
      readonly body: readonly Statement[];
      readonly value: Expression | undefined;
    }
  /** What a `switch` gives if no case matches, or a local holds before it is set. */
  | { readonly kind: "absent" }
  | { readonly kind: "unknown" };

export type Expression = Form & { readonly span: Span };

/** A local without a name stands for an expression whose value is not used. */
export type Statement = Shared<Expression>;

export interface Body {
  /** Left out where it is abstract, or stored. */
  readonly body?: readonly Statement[] | undefined;
  /** The lines of all comments within it. */
  readonly comments?: readonly string[];
  /** What it gives, if it does nothing but choose and return. */
  readonly value: Expression | undefined;
}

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
  /** A reference of Java's that is annotated `@Nullable`, or tested for null. */
  readonly isNullable?: boolean;
  /** The `static` block that `value` stands for. */
  readonly filling?: Piece | undefined;
}

export interface Field extends Variable, Body {
  readonly notes: Notes;
  /** Worked out on each read: a getter, or a method without parameters that only returns. */
  readonly isComputed?: boolean;
  readonly isMethod?: boolean;
}

export interface Parameter extends Variable {
  readonly isRest: boolean;
  /** `[CallerMemberName]`: left out, it is the name of the member that is being made. */
  readonly isCaller?: boolean;
}

/** A method that no field can stand for. An extension's receiver is its first parameter. */
export interface Method extends Variable, Body {
  readonly notes: Notes;
  /** `undefined` if it is not written, or if there is no result. */
  readonly type: Type | undefined;
  readonly parameters: readonly Parameter[];
  readonly isStatic: boolean;
  readonly typeSpan?: Span | undefined;
  /** An extension property of Kotlin's. */
  readonly isProperty?: boolean;
}

/** One step in the making of a value object. */
export type Rule =
  | { readonly kind: "refuse"; readonly test: Expression; readonly message: Expression }
  | { readonly kind: "assign"; readonly name: string; readonly value: Expression };

export interface ValueObject {
  /** Under the names that its rules use. */
  readonly slots: readonly (Variable & { readonly notes: Notes })[];
  /** Whether it stands for its only slot, in JSON too. */
  readonly isKeyed: boolean;
  /** `rules` is `undefined` if the method does anything else. */
  readonly validator: (Piece & { readonly rules: readonly Rule[] | undefined }) | undefined;
}

/** A class that names a collection, whose members are the subclasses of `base`. */
export interface Collection {
  readonly name: string;
  readonly base: string;
  readonly ignoresCase: boolean;
}

/** A `using` or an `import`. Without an alias, it brings in all that lies under the path. */
export interface Import {
  readonly path: readonly string[];
  readonly alias?: string | undefined;
  readonly isGlobal?: boolean;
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
  notes: Notes;
  /** The type, namespace or file around it. */
  outer?: Declaration;
  /** Only a file has them. */
  imports?: readonly Import[];
  /** A file or a namespace, which is no type. */
  isScope?: boolean;
  /** Whether another declaration has taken over all that it had. */
  isAbsorbed?: boolean;
  members?: Member[] | undefined;
  /** What a class of `const` numbers has as an enum, should the program have no other. */
  fallback?: Pick<Declaration, "members" | "integer">;
  /** The field that a library knows a member by. */
  key?: string;
  ignoresCase?: boolean;
  valueObject?: ValueObject;
  collection?: Collection | undefined;
  /** The name of its accessor, if it is a member of a collection. */
  option?: string;
  /** The properties that a collection finds its members by, and whether each finds many. */
  lookups?: ReadonlyMap<string, boolean>;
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
  readonly methods: Method[];
  /** Initializer blocks, operators and all else that is neither a field nor a method. */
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
  const parts = { fields: [], constructors: [], methods: [], code: [], changed: new Set<string>() };
  return { name: path.at(-1) ?? "", path, span, nameSpan, notes, constants: new Map(), ...parts };
}

/** The declaration and those around it, from the inside out. */
export function surroundingsOf(declaration: Declaration): Declaration[] {
  return declaration.outer ? [declaration, ...surroundingsOf(declaration.outer)] : [declaration];
}
