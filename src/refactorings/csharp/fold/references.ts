/** Who uses a helper or a table, and whether all of them can be led to its new place. */
import type { Node } from "web-tree-sitter";
import { accessOf, reachOf } from "../program/program.ts";
import {
  argumentsIn,
  callOf,
  isField,
  isPlainArgument,
  lastName,
  wholeName,
} from "../program/syntax.ts";
import { isExtension, type Types } from "../program/types.ts";
import type { Foldable } from "./find.ts";

/** A use whose first argument is the member. */
export interface Read {
  readonly kind: "call" | "index" | "TryGetValue" | "ContainsKey";
  readonly whole: Node;
  readonly arguments: readonly Node[];
}

export interface References {
  readonly names: readonly Node[];
  /** `undefined` unless each of the names is one. */
  readonly reads: readonly Read[] | undefined;
  /** Whether there may be others, which cannot be rewritten. */
  readonly isOpen: boolean;
}

export function referencesTo(foldable: Foldable, isClass: boolean, types: Types): References {
  const { symbol } = foldable;
  const { program } = types.names;
  const isPublic = reachOf(symbol) === "public";
  // After a dot, an extension method and the class's own method are called alike.
  const isDotted =
    isClass && foldable.kind === "helper" && isExtension(symbol) && !foldable.isNullable;
  let isOpen =
    !!program.unseenUseOf(symbol.name) ||
    (isPublic &&
      (symbol.owner.file.project.isPublished || (foldable.kind === "helper" && !isDotted))) ||
    (isExtension(symbol) && !isDotted) ||
    program
      .filesWith(symbol.name)
      .some(({ text }) => new RegExp(`cref="[^"]*\\b${symbol.name}\\b`).test(text));
  const scopes = accessOf(symbol) === "private" ? symbol.owner.parts : undefined;
  const all =
    scopes?.flatMap((part) => program.occurrencesIn(part, symbol.name)) ??
    program.occurrences(symbol.name);
  const names = all.flatMap((identifier) => {
    const name = wholeName(identifier);
    const meant = isField(name, "name") ? [] : types.meanings(identifier);
    if (meant && meant.length > 1 && meant.includes(symbol)) isOpen = true;
    return meant?.includes(symbol) ? name : [];
  });
  const reads = names.map((name) => (foldable.kind === "helper" ? callAt(name) : readAt(name)));
  return { names, isOpen, reads: reads.every(Boolean) ? (reads as Read[]) : undefined };
}

function readOf(kind: Read["kind"], whole: Node | undefined): Read | undefined {
  const all = whole ? argumentsIn(whole) : [];
  return whole && all[0] && isPlainArgument(all[0]) ? { kind, whole, arguments: all } : undefined;
}

function callAt(name: Node): Read | undefined {
  return lastName(name)!.parent!.type === "generic_name" ? undefined : readOf("call", callOf(name));
}

function readAt(name: Node): Read | undefined {
  const parent = name.parent!;
  if (parent.type === "element_access_expression")
    return isWritten(name) ? undefined : readOf("index", parent);
  const method = parent.type === "member_access_expression" && lastName(parent)!.text;
  return method === "TryGetValue" || method === "ContainsKey"
    ? readOf(method, callOf(parent))
    : undefined;
}

/** Whether a use of a table changes it. It is then state, and no decision. */
export function isWritten(name: Node): boolean {
  const parent = name.parent!;
  if (isField(name, "left")) return true;
  if (parent.type === "element_access_expression")
    return (
      (isField(parent, "left") && parent.parent!.type === "assignment_expression") ||
      /^(\+\+|--)|(\+\+|--)$/.test(parent.parent!.text)
    );
  return (
    parent.type === "member_access_expression" &&
    /^(\w*Add\w*|\w*Remove|Clear|TryUpdate)$/.test(lastName(parent)!.text)
  );
}
