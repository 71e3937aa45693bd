/**
 * What a method does, in terms that mean the same in TypeScript, C#, Kotlin and Java. Readers make
 * it from one language, and a `Dialect` prints it in another. All of it is plain data.
 */
import type { Span } from "../generator/base/model/result.ts";

/**
 * `int` and `long` have 32 and 64 bits, and wrap. A `decimal` is a number that only its own language
 * can add or print, such as C#'s `decimal` or a `float`: it can be passed and compared.
 * An `instant` is a point in time, which has an order but no `==`, and stands in no list.
 */
export type Scalar = "boolean" | "int" | "long" | "double" | "decimal" | "string" | "instant";

export type Type = (
  | { readonly kind: Scalar }
  /** One member or, of `flags`, any set of them. `name` is what the definition calls the enum. */
  | { readonly kind: "enum" | "flags"; readonly name: string }
  /** A set holds members, in their order. An `iterable` is a parameter that takes either. */
  | { readonly kind: "list" | "set" | "iterable"; readonly item: Type }
) & { readonly isNullable?: boolean };

// A reader has these six forms as soon as it has parsed, over operands that have no type yet.

/** `!`, `-` or `~`. */
export interface Unary<Operand> {
  readonly kind: "unary";
  readonly operator: string;
  readonly operand: Operand;
}

/**
 * `+ - * / %`, `& | ^`, `<< >> >>>`, `== != < <= > >=`, `&& ||` or `??`. Once typed, both sides have
 * one kind, but for the `int` of a shift. Whole numbers divide towards zero, and throw on zero. `==`
 * compares text by its characters, and takes `null` on either side. Text is joined by `text`.
 */
export interface Binary<Operand> {
  readonly kind: "binary";
  readonly operator: string;
  readonly left: Operand;
  readonly right: Operand;
}

export interface Conditional<Operand> {
  readonly kind: "conditional";
  readonly test: Operand;
  readonly whenTrue: Operand;
  readonly whenFalse: Operand;
}

/** Between numbers, as on the JVM: a `long` wraps to an `int`, and a `double` is cut and clamped. */
export interface Cast<Operand, Named> {
  readonly kind: "cast";
  readonly type: Named;
  readonly operand: Operand;
}

/** A check such as `requireNonNull(x)`, which gives its operand or throws. */
export interface NotNull<Operand> {
  readonly kind: "not-null";
  readonly operand: Operand;
}

/** Once typed, its parts are text, `int` or `long`, and none is nullable. */
export interface Text<Operand> {
  readonly kind: "text";
  readonly parts: readonly Operand[];
}

/** The built-in functions that cross. The receiver of a method is the first argument. */
export type Library =
  // Of text. `equalsIgnoreCase` takes `null` for its second argument, and is then false.
  | "length"
  | "trim"
  | "lower"
  | "upper"
  | "startsWith"
  | "endsWith"
  | "includes"
  | "equalsIgnoreCase"
  // Of `int`, `long` or `double`.
  | "abs"
  | "min"
  | "max"
  // From `double` to `double`. `round` takes a half upwards.
  | "floor"
  | "ceil"
  | "trunc"
  | "round"
  | "sqrt"
  | "isNaN"
  | "isFinite"
  // A `double` as JavaScript's `| 0` makes an `int` of it.
  | "wrap"
  // A `double` as JavaScript prints it, and as the JVM does.
  | "scriptText"
  | "jvmText"
  // The present `instant`, and the milliseconds of one since 1970 as a `long`.
  | "now"
  | "millis"
  // Of a list or a set.
  | "size"
  | "contains";

/** What can be done with sets of flags, by the names that a generated class has for it. */
export type SetOperation =
  "none" | "with" | "without" | "intersect" | "toggle" | "isEmpty" | "has" | "hasAny";

export type Form =
  | Unary<Expression>
  | Binary<Expression>
  | Conditional<Expression>
  | Cast<Expression, Type>
  | NotNull<Expression>
  | Text<Expression>
  /** A `long` is a bigint. `constant` is the name that the code has for it. */
  | {
      readonly kind: "literal";
      readonly value: string | number | bigint | boolean | null;
      readonly constant?: string;
    }
  | { readonly kind: "this" }
  /** A parameter or a local. */
  | { readonly kind: "variable"; readonly name: string }
  /** One of a flag set has `bits`. */
  | { readonly kind: "member"; readonly name: string; readonly bits?: bigint }
  /** `none` has no items, `isEmpty` has one, and the others have two. */
  | {
      readonly kind: "set-operation";
      readonly operation: SetOperation;
      readonly items: readonly Expression[];
    }
  /** All members of the enum, as a list. */
  | { readonly kind: "members" }
  | { readonly kind: "list"; readonly items: readonly Expression[] }
  /** What a member has: a field, or a method that gives a constant. */
  | { readonly kind: "field"; readonly target: Expression; readonly name: string }
  | { readonly kind: "built-in"; readonly target: Expression; readonly name: "name" | "value" }
  /** A nullable operand where a test has shown that it is there. */
  | { readonly kind: "narrowed"; readonly operand: Expression }
  /** Another routine of the enum `owner`. A static one has no target. `items` may leave out defaults. */
  | {
      readonly kind: "invoke";
      readonly owner: string;
      readonly target: Expression | undefined;
      readonly name: string;
      readonly items: readonly Expression[];
    }
  | { readonly kind: "call"; readonly name: Library; readonly items: readonly Expression[] }
  /**
   * Goes through `source` with `variable` for each item. `find` gives the first that passes `body`,
   * or null; `filter` all of them, as a list or a set; `mask` joins what `body` gives with `|`.
   */
  | {
      readonly kind: "query";
      readonly operation: "find" | "filter" | "some" | "every" | "mask";
      readonly source: Expression;
      readonly variable: string;
      readonly body: Expression;
    };

export type Expression = Form & { readonly type: Type };

/** No statement follows one that always returns or throws, and no local hides another name. */
export type Statement<Operand = Expression> = Step<Operand> & {
  /** The lines of the comments above it. */
  readonly comments?: readonly string[];
};

type Step<Operand> =
  | { readonly kind: "return"; readonly value: Operand | undefined }
  | {
      readonly kind: "if";
      readonly test: Operand;
      readonly whenTrue: readonly Statement<Operand>[];
      readonly whenFalse: readonly Statement<Operand>[];
    }
  /** On a member, text or an `int`, never null. Labels are constants, and no case falls through. */
  | {
      readonly kind: "switch";
      readonly subject: Operand;
      readonly cases: readonly Case<Operand>[];
      readonly otherwise: readonly Statement<Operand>[];
      /** Every member has a case, and `otherwise` is empty. */
      readonly isExhaustive?: boolean;
    }
  /** The local has the type of its value. */
  | {
      readonly kind: "declare";
      readonly name: string;
      readonly value: Operand;
      readonly isMutable: boolean;
    }
  /** Only to a mutable local. */
  | { readonly kind: "assign"; readonly name: string; readonly value: Operand }
  /** A bad `argument`, or a call in a wrong `state`. */
  | { readonly kind: "throw"; readonly error: "argument" | "state"; readonly message: Operand }
  /** Writes a line of text: the one effect that all four languages have in common. */
  | { readonly kind: "print"; readonly value: Operand };

export interface Case<Operand = Expression> {
  readonly labels: readonly Operand[];
  readonly body: readonly Statement<Operand>[];
}

export interface Parameter {
  readonly name: string;
  readonly type: Type;
  /** A literal or a member, for callers that leave it out. */
  readonly usual?: Expression | undefined;
}

/** A method of an enum. */
export interface Routine {
  readonly name: string;
  readonly span: Span;
  readonly isStatic: boolean;
  readonly isPrivate?: boolean;
  readonly parameters: readonly Parameter[];
  /** `undefined` if it gives nothing. */
  readonly result: Type | undefined;
  /** What members without an override do. Without it, every member has one. */
  readonly body: readonly Statement[] | undefined;
  /** By the name of the member. */
  readonly overrides: ReadonlyMap<string, readonly Statement[]>;
}
