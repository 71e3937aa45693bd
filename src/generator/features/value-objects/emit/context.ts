import type { Described, Naming } from "../../../base/model/model.ts";
import type { ValueObject } from "../model/value-object.ts";

/** How generated code reaches an enum that a property holds. */
export interface HeldEnum extends Described {
  /** The expression of its class or, in plain style, of its `…Info`. */
  readonly owner: string;
  readonly isClass: boolean;
  /** The name of a static of the class. */
  static(name: string): string;
}

/** What each part of a value object's class is written from. */
export interface ValueContext {
  readonly model: ValueObject;
  readonly self: string;
  readonly naming: Naming;
  /** All the file's value objects. */
  readonly all: readonly ValueObject[];
  namingOf(name: string): Naming;
  enumAt(position: number): HeldEnum;
}

/** The parameters and variables of the class, which would hide a class of the same name. */
export const LOCALS: ReadonlySet<string> = new Set(
  `at cause changes depth error expected given index input isCopy issue issues item json key made
  message other path props read result stored target text token value`.split(/\s+/),
);

/** The type that `create` takes. */
export function plainType(model: ValueObject, naming: Naming): string {
  return model.primitive ?? naming.beside("Props");
}

/** The type that `toJSON` gives. */
export function jsonType({ primitive }: ValueObject, naming: Naming): string {
  return primitive === "bigint" ? "string" : (primitive ?? naming.beside("JSON"));
}

export function arrayType(item: string, depth: number): string {
  if (depth === 0) return item;
  return depth === 1 ? `readonly ${item}[]` : `readonly (${arrayType(item, depth - 1)})[]`;
}

export function isNoObject(name: string, { naming }: ValueContext): string {
  return `typeof ${name} !== "object" || !${name} || ${naming.global("Array")}.isArray(${name})`;
}
