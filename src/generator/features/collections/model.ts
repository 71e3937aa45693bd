import type ts from "typescript";
import type { Span } from "../../base/model/result.ts";
import type { TagUse } from "../../base/tags/parse.ts";

/** A declaration with `@collection`, and what its tags say. */
export interface Declared {
  readonly node: ts.ClassDeclaration | ts.TypeAliasDeclaration;
  readonly tag: TagUse;
  readonly name: string;
  readonly packages: ReadonlyMap<string, TagUse>;
  readonly memberType: TagUse | undefined;
  readonly isFresh: boolean;
  readonly isInjectable: boolean;
  readonly ignoresCase: boolean;
}

export interface Subclass {
  readonly node: ts.ClassDeclaration;
  /** The name of its accessor. */
  readonly name: string;
  /** The name that its module exports it under. */
  readonly exportName: string;
  /** The package that it is imported from, if any. */
  readonly packageName: string | undefined;
  readonly isEmpty: boolean;
  readonly needsArguments: boolean;
  /** Where the definition shows its faults: at its name, or at the tag that found it. */
  readonly place: Span;
  /** Its name in messages, with its module if that is another. */
  readonly label: string;
}

export interface Lookup {
  readonly field: string;
  readonly method: string;
  readonly isMany: boolean;
  /** Primitive types, or `undefined` where the key has the field's own type. */
  readonly keyType: string | undefined;
  readonly isOptional: boolean;
}

export interface Collection extends Declared {
  readonly base: ts.ClassDeclaration;
  readonly members: readonly Subclass[];
  readonly empty: Subclass | undefined;
  /** Without one for the field `name`, members go by the names of their accessors. */
  readonly lookups: readonly Lookup[];
}

/** How the generated module refers to things. */
export interface Scope {
  classOf(subclass: Subclass): string;
  /** A type that the definition has under this name. */
  typeOf(name: string, place: Span): string;
  global(name: string): string;
  /** A name like this one that the module does not have yet. */
  free(name: string): string;
}

export function subclassesOf({ members, empty }: Collection): Subclass[] {
  return empty ? [...members, empty] : [...members];
}
