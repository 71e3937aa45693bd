/** What the parts for frameworks are written from, whichever the class's origin. */
import { lines, type Code } from "../../base/model/code.ts";
import type { CSharpPart } from "../../base/tags/parts.ts";
import { documented } from "./layout.ts";
import type { Underlying } from "./replacement.ts";
import type { Libraries } from "./part-libraries.ts";

/** How a member is stored: `write` makes it of `item`, and `read` makes the member of `stored`. */
export interface Column {
  readonly type: string;
  readonly write: string;
  readonly read: string;
  /** In words, such as `the value`. */
  readonly holds: string;
}

/** A class from a definition writes the same JSON under any options. */
export interface Defined {
  readonly kind: "definition";
  /** The JSON Schema type, where `names` is an array of them. A mix of types has none. */
  readonly jsonType: "String" | "Integer" | "Number" | "names" | undefined;
  readonly format: string | undefined;
  /** Whether JSON can hold nothing but the members. */
  readonly isClosed: boolean;
  /** Whether `Parse` reads what JSON holds, so that a parameter has the same schema. */
  readonly parsesJson: boolean;
  /** The full set of flags. */
  readonly all: string | undefined;
}

/** A class that replaces an enum does in each framework what the enum did. */
export interface Replaced {
  readonly kind: "enum";
  readonly underlying: Underlying;
  /** Whether the enum had Newtonsoft's string converter as an attribute. */
  readonly hasStringConverter: boolean;
  /** The test that `item` is written as names, and not as a number. */
  readonly isNamed: string;
}

/** A property that a query can work out, and what it is for a stored value that is no member. */
export interface Key {
  readonly property: string;
  readonly type: string;
  /** Nothing, the stored value as a number, or less than any member's. */
  readonly otherwise: "null" | "cast" | "least";
}

export interface PartContext {
  readonly self: string;
  readonly origin: Defined | Replaced;
  readonly net: Libraries;
  readonly isFlags: boolean;
  /** The expression that lists the members. */
  readonly members: string;
  readonly byValue: Column | undefined;
  readonly byName: Column | undefined;
  /** What members compare by, if they do. */
  readonly order: Key | undefined;
  /** What the cast of a member gives, if there is one. */
  readonly cast: Key | undefined;
  /** Whether a database compares and combines what `byValue` stores as the class does. */
  readonly storesFaithfully: boolean;
  has(part: CSharpPart | "TypeConverter"): boolean;
  /** What a name of the class's API is called. */
  api(name: string): string;
  /** The name of something that a part declares, which gives way to the user's names. */
  name(wanted: string): string;
}

export interface PartCode {
  /** For the class itself. */
  readonly attribute?: Code;
  readonly methods?: Code;
  readonly classes?: Code;
  readonly privateClasses?: Code;
}

/** A public class within the class. In the user's own file, analyzers see it. */
export function nested({ origin, net }: PartContext, summary: string, declaration: Code): Code {
  const excuse =
    origin.kind === "enum" &&
    `[${net.SuppressMessage}("Design", "CA1034", Justification = "It serves only the class around it.")]`;
  return documented(summary, lines(excuse, declaration));
}

/** How `Convert` and the readers of libraries spell a column's type in the names of methods. */
export const RUNTIME_NAMES: Readonly<Record<string, string>> = {
  sbyte: "SByte",
  byte: "Byte",
  short: "Int16",
  ushort: "UInt16",
  int: "Int32",
  uint: "UInt32",
  long: "Int64",
  ulong: "UInt64",
  double: "Double",
  string: "String",
};
