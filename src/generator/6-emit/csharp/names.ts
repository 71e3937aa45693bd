/** Hands out C# names, each once. */
import type { EnumModel } from "../../base/model/model.ts";
import { lowerFirst, upperFirst } from "../../base/model/naming.ts";
import { escaped, toIdentifier } from "./literals.ts";

export class Scope {
  readonly #taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken);
  }

  has(name: string): boolean {
    // The compiler keeps these names for the accessors of a property.
    return this.#taken.has(name) || this.#taken.has(name.replace(/^[gs]et_/, ""));
  }

  /** The name, with as many `_` after it as make it free, and `@` before it if it is a keyword. */
  claim(wanted: string): string {
    let name = toIdentifier(wanted);
    while (this.has(name)) name += "_";
    this.#taken.add(name);
    return escaped(name);
  }
}

/** `max_size`, `maxSize` and `$maxSize` give `MaxSize`. */
export function pascalCase(name: string): string {
  const words = toIdentifier(name).split("_");
  const isShouted = words.length > 1 && name === name.toUpperCase();
  return toIdentifier(
    words.map((word) => upperFirst(isShouted ? word.toLowerCase() : word)).join(""),
  );
}

export function camelCase(name: string): string {
  return lowerFirst(pascalCase(name));
}

/** The names that a class has for itself. */
export function reservedNamesOf(model: EnumModel): string[] {
  const { flags, members, omitted, included, isOpen } = model;
  const names = [
    "Name Value Items FromName TryFromName FromValue TryFromValue Parse TryParse JsonConverter",
    "Equals GetHashCode GetType ToString MemberwiseClone ReferenceEquals Finalize",
    members.some(({ display }) => display !== undefined) && "DisplayName",
    members.some(({ description }) => description !== undefined) && "Description",
    included.has("efcore") && "ValueConverter NameConverter",
    flags &&
      "Flags IsEmpty Has HasAny With Without IsDefined ToId FromId TryFromId FromBits ParseOne SplitList",
    !flags && "Ordinal CompareTo",
    !flags && isOpen && "IsKnown",
    !flags && !omitted.has("match") && "Switch Map TState TResult",
    "FromJson FindName BuildIndex DescribeUnknown FormatNumber TKey nameof _value _json _declared _byName",
    "_byNameIgnoringCase _byValue _byJson _spellings _byText _byTextIgnoringCase op_Explicit",
    "op_Equality op_Inequality op_LessThan op_LessThanOrEqual op_GreaterThan op_GreaterThanOrEqual",
    "op_BitwiseOr op_BitwiseAnd op_ExclusiveOr op_OnesComplement",
  ];
  return names.filter(Boolean).join(" ").split(" ");
}
