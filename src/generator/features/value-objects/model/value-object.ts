/** What emitters know of a value object. It holds no compiler objects. */
import type { Comments, EnumModel } from "../../../base/model/model.ts";
import type { Span } from "../../../base/model/result.ts";

export type Primitive = "string" | "number" | "bigint" | "boolean";

/** What a property holds, or each item of it. */
export type Item =
  | { readonly kind: "primitive"; readonly primitive: Primitive }
  /** `position` is where the enum's first declaration starts, since its name need not be unique. */
  | { readonly kind: "enum"; readonly position: number }
  | { readonly kind: "valueObject"; readonly name: string };

export interface Shape {
  readonly item: Item;
  /** The item's type, as it was written. */
  readonly type: string;
  /** How many arrays lie around the item. */
  readonly depth: number;
}

export interface Property extends Shape {
  readonly name: string;
  readonly span: Span;
  readonly isOptional: boolean;
  readonly comments: Comments;
  readonly summary: string | undefined;
}

export interface ValueObject {
  readonly name: string;
  readonly nameSpan: Span;
  readonly comments: Comments;
  readonly closingComments: readonly string[];
  readonly summary: string | undefined;
  readonly namespace: EnumModel["namespace"];
  readonly included: ReadonlySet<string>;
  /** Set if it wraps a single value. Otherwise it has properties. */
  readonly primitive: Primitive | undefined;
  readonly properties: readonly Property[];
  /** The names of the user's functions. */
  readonly validator: string | undefined;
  readonly normalizer: string | undefined;
}

/** A value object and all that it holds, at any depth. */
export function withNested(root: ValueObject, all: readonly ValueObject[]): ValueObject[] {
  const found = new Set([root]);
  for (const each of found) for (const nested of nestedIn(each, all)) found.add(nested);
  return [...found];
}

export function nestedIn({ properties }: ValueObject, all: readonly ValueObject[]): ValueObject[] {
  return properties.flatMap(({ item }) =>
    item.kind === "valueObject" ? all.filter(({ name }) => name === item.name) : [],
  );
}
