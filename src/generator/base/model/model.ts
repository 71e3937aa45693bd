/** What emitters know of an enum. It holds no compiler objects. */
import type { Routine } from "../../../behaviour/model.ts";
import type { Code } from "./code.ts";
import type { Span } from "./result.ts";

export type Value = string | number | bigint;

export type Style = "class" | "plain";

/** Comments as they are to be written, without the generator's own tags. */
export interface Comments {
  readonly before: readonly string[];
  /** The comment that ends the line. */
  readonly after: string | undefined;
}

/** One line of an enum. Several lines with one value declare one member. */
export interface Entry {
  readonly name: string;
  readonly span: Span;
  readonly comments: Comments;
  readonly member: Member;
  /** An empty line stands above it, which sets off a group. */
  readonly isSetOff: boolean;
}

export interface Member {
  readonly name: string;
  readonly value: Value;
  /** How a number was spelled, if that says more than its digits: `0x1f`, `0b101` or `1_000`. */
  readonly spelling: string | undefined;
  /** Later names for the same value. */
  readonly otherNames: string[];
  readonly aliases: string[];
  display: string | undefined;
  description: string | undefined;
  /** The prose of its doc comment. */
  readonly summary: string | undefined;
  /** The text after `@deprecated`. */
  readonly deprecated: string | undefined;
}

export interface EnumModel {
  readonly name: string;
  readonly nameSpan: Span;
  readonly comments: Comments;
  readonly summary: string | undefined;
  /** Comments after the last member. */
  readonly closingComments: readonly string[];
  readonly entries: readonly Entry[];
  readonly members: readonly Member[];
  readonly ignoreCase: boolean;
  /** Members compare by value, and not by their place. */
  readonly ordersByValue: boolean;
  readonly omitted: ReadonlySet<string>;
  /** In lean output, the names of the generated API that are asked for. Left out: all of them. */
  readonly used?: ReadonlySet<string> | undefined;
  /** A value that is not known is kept, and not refused. */
  readonly isOpen: boolean;
  readonly flags: Flags | undefined;
  readonly included: ReadonlySet<string>;
  /** What JSON holds: `value`, `name` or the name of a field. */
  readonly json: string;
  readonly schemaForm: SchemaForm;
  /** Whether schemas list the members' names for code generators. */
  readonly hasVarnames: boolean;
  readonly isDeprecated: boolean;
  /** The `@namespace` tag. */
  readonly namespace: (Span & { readonly text: string }) | undefined;
}

export type SchemaForm = "enum" | "oneOf" | "anyOf" | "allOf";

/** What makes an enum a flag set. Its members are the flags and the named combinations. */
export interface Flags {
  /** One more than the highest bit. */
  readonly width: number;
  /** Above 32 bits, values are bigints. */
  readonly isWide: boolean;
  /** All the flags together. */
  readonly known: bigint;
  /** The position of each single flag. */
  readonly bits: ReadonlyMap<Member, number>;
  /** Values such as `~0`, which stand for a member that has only the flags among their bits. */
  readonly standIns: readonly { readonly name: string; readonly value: bigint }[];
}

/** Whether something that this many members have is there for every instance of the class. */
export function coversAll({ members, flags, isOpen }: EnumModel, count: number): boolean {
  return count === members.length && !flags && !isOpen;
}

export function hasDisplayNames({ members }: EnumModel): boolean {
  return members.some(({ display }) => display !== undefined);
}

export function hasDescriptions({ members }: EnumModel): boolean {
  return members.some(({ description }) => description !== undefined);
}

/** What one member holds in a field, or does in a method. */
export interface Cell {
  readonly code: Code;
  readonly span: Span;
  readonly comments: readonly string[];
  /** The value, if it is a literal. */
  readonly constant?: Value | boolean | null;
}

/** Data that any language can hold. `null` stands for `undefined` too. */
export type Constant = Value | boolean | null | MemberConstant | readonly Constant[];

/** One member of any enum in the file, or several flags together. */
export interface MemberConstant {
  readonly members: readonly Member[];
}

export function isMemberConstant(constant: Constant | undefined): constant is MemberConstant {
  return typeof constant === "object" && constant !== null && "members" in constant;
}

/**
 * What a field or method gives for a member or, without one, for an unknown value or an unnamed set.
 * It is `undefined` where that takes running code.
 */
export type ConstantOf = (member: Member | undefined) => Constant | undefined;

export interface Lookup {
  /** The method that throws or, for `many`, the only method. */
  readonly name: string;
  /** The method that returns `undefined`. A lookup of many has none. */
  readonly tryName: string | undefined;
  /** Whether the field's values are text, which `@ignoreCase` applies to. */
  readonly isText: boolean;
  readonly keyType: string;
}

/**
 * - `own`: a property of the member.
 * - `hidden`: a getter, since a function in a property would make `structuredClone` throw.
 * - `lazy`: worked out when read, since it names something that is initialised later.
 * - `cached`: lazy, and kept, since it is an object with an identity.
 * - `table`: read from the table, which stays where it is.
 */
export type Storage = "own" | "hidden" | "lazy" | "cached" | "table";

export interface Field {
  readonly name: string;
  /** The name of the table. */
  readonly origin: string;
  readonly span: Span;
  readonly comments: readonly string[];
  /** Without the `undefined` of an optional field. */
  readonly type: Code;
  readonly isOptional: boolean;
  readonly storage: Storage;
  readonly cells: ReadonlyMap<Member, Cell>;
  /** For `table` storage, and beside the values, the expression that reads it. */
  readonly read: Code;
  readonly lookup: Lookup | undefined;
  readonly constantOf: ConstantOf;
}

export interface Method {
  readonly name: string;
  /** The name of the helper. */
  readonly origin: string;
  readonly requiredArguments: number;
  readonly span: Span;
  readonly comments: readonly string[];
  /** Everything before the body. */
  readonly head: Code;
  /** The statements of the body, or those that members without an override run. */
  readonly body: Code;
  readonly overrides: Overrides | undefined;
  readonly hasParameters: boolean;
  readonly constantOf: ConstantOf;
}

export interface Overrides {
  readonly type: Code;
  /** What the method passes to an override. Without any, each member has the answer itself. */
  readonly arguments: readonly string[] | undefined;
  /** Whether the helper only sorted the members into yes and no. */
  readonly isSorting?: true;
  readonly cells: ReadonlyMap<Member, Cell>;
  /** A name for the override that the method's body does not use. */
  readonly local: string;
}

export interface Group {
  readonly name: string;
  readonly guard: string;
  readonly span: Span;
  readonly members: readonly Member[];
}

/** What the rest of the definition adds to an enum's class. */
export interface Additions {
  readonly fields: readonly Field[];
  readonly methods: readonly Method[];
  readonly groups: readonly Group[];
  /** Whole declarations, from a merged namespace. */
  readonly statics: readonly Code[];
}

/** The names that generated code may use where it stands. */
export interface Naming {
  /** `export `, or nothing. */
  readonly exported: string;
  /** The same for what stands beside the enum, which no `export { … }` of the user's lists. */
  readonly exportedBeside: string;
  /** A type or constant beside the enum, such as `RoleName` for `Name`. */
  beside(suffix: string): string;
  /** The class's type parameter. */
  readonly typeParameter: string;
  /** A generated static, which gives way to a member of the same name. */
  static(name: string): string;
  /** A global such as `Map`, which the file may have hidden. */
  global(name: string): string;
}

/** The type that takes any value of the enum, known or not. */
export function primitiveOf({ members }: EnumModel): string {
  return [...new Set(members.map(({ value }) => typeof value))].sort().join(" | ") || "number";
}

/** The parts that rewritten code may ask for. */
export type UsedInfoPart = "names" | "values" | "nameOf" | "isDefined" | "withReverseKeys";
export type InfoPart = UsedInfoPart | "count" | "texts" | "parse";

export const NO_ADDITIONS: Additions = { fields: [], methods: [], groups: [], statics: [] };

/** What a class beside the values holds. */
export interface InfoClass extends Additions {
  /** The members, in the order that their answers are listed in. */
  readonly order: readonly Member[];
  /** Whether the enum's type is `number`, and so does not list the members. */
  readonly takesAnyNumber: boolean;
  /** Whether some table is made from the members. */
  readonly hasViews: boolean;
  /** What the enum's object lists at run time. Values that are `asserted` are not of their type. */
  readonly listing: "values" | "with reverse keys" | "none" | "asserted";
}

export interface Described {
  readonly model: EnumModel;
  readonly additions: Additions;
  /** Works out its code for other languages, if it is written for one. */
  readonly behaviour?: () => Behaviour;
}

/** The methods that give no constant for each member, and the statics. */
export interface Behaviour {
  /** What routines call the enum. */
  readonly key: string;
  readonly crossings: readonly Crossing[];
}

export type Crossing =
  | { readonly routine: Routine; readonly comments: readonly string[] }
  | { readonly refusal: Refusal };

/** Code that would mean something else in another language. */
export interface Refusal {
  readonly name: string;
  /** The smallest piece that is to blame. */
  readonly at: Span;
  readonly reason: string;
  /** All of it, as it is written. */
  readonly source: string;
}
