/** What a rule gives back, and what a place in the code asks of a value. */
import type ts from "typescript";
import type { EnumType } from "../../2-read/enum-types.ts";
import type { ChangeCode } from "../../base/model/change-codes.ts";
import type { Imported } from "../../base/model/code.ts";
import type { Site } from "./site.ts";

export type Want =
  /** A place typed as the enum. If `isDeclared`, a type that was written says which members. */
  | { readonly kind: "member"; readonly type: EnumType; readonly isDeclared: boolean }
  /** A place of another type or, with no `slot`, an operator. `null` and `undefined` may be one. */
  | { readonly kind: "primitive"; readonly slot?: ts.Type; readonly mergesNullish?: boolean }
  /** Only its truth is used. */
  | { readonly kind: "test" }
  /** Whatever it is will do. */
  | { readonly kind: "kept" };

export const KEPT: Want = { kind: "kept" };
export const TEST: Want = { kind: "test" };
export const PRIMITIVE: Want = { kind: "primitive" };

/** A node of the definition inside a rewrite. It is rewritten in turn. */
export interface Operand {
  readonly node: ts.Node;
  /** Left out, the node's old place decides. */
  readonly want?: Want;
  /** It stands where only a name, a call or the like can, and may need parentheses. */
  readonly isTight?: boolean;
  /** It is a plain value, and what stands for it is its instance of this class. */
  readonly infoClass?: string;
}

/** The text of a node from `start` to `end`, with the children in it rewritten. */
export interface Slice {
  readonly of: ts.Node;
  readonly start: number;
  readonly end: number;
}

export type Part = string | Operand | Slice;

export interface Rewrite {
  /** One sentence for the list of changes. Without it the rewrite is not listed. */
  readonly why?: string;
  /** The list of rules fills this in. */
  readonly code?: ChangeCode;
  readonly parts: readonly Part[];
  /** What the names in its parts need imported. */
  readonly imports?: readonly Imported[];
  /** The result has an operator at its top, and may need parentheses where it stands. */
  readonly isLoose?: boolean;
  /** That operator is `===` or `!==`, which needs none beside `&&`, `||` or `?`. */
  readonly isComparison?: boolean;
}

/** Replaces a node, or reports through the site what is in the way, or passes. */
export type Rule = (node: ts.Node, site: Site) => Rewrite | undefined;

/** Wraps an expression so that it is what its place wants. Its own node stands for its inside. */
export type Conversion = (node: ts.Expression, want: Want, site: Site) => Rewrite | undefined;

export function operand(node: ts.Node, want?: Want): Operand {
  return want ? { node, want } : { node };
}

export function tight(node: ts.Node, want?: Want): Operand {
  return { ...operand(node, want), isTight: true };
}

export function slice(of: ts.Node, start: number, end: number): Slice {
  return { of, start, end };
}

/** The node with text put in at an offset. */
export function inserting(node: ts.Node, offset: number, text: string): Part[] {
  return [slice(node, node.getStart(), offset), text, slice(node, offset, node.end)];
}

export interface Rewrites {
  readonly replaced: ReadonlyMap<ts.Node, Rewrite>;
  readonly wrapped: ReadonlyMap<ts.Node, Rewrite>;
}
