/** What a member has: its fields, its name and its value. */
import type { Span } from "../../generator/base/model/result.ts";
import { present, STRING } from "../../behaviour/build.ts";
import { isSimple } from "../../behaviour/flow.ts";
import type { Expression, Type } from "../../behaviour/model.ts";
import { keyOf as fieldKey } from "../evaluate/instance.ts";
import type { Value } from "../model.ts";
import { fieldName, plainName } from "../resolve/columns.ts";
import { classesOf, ownMembers, type Column, type Draft } from "../resolve/draft.ts";
import { needsBigints } from "../write/initializers.ts";
import { keyOf, type Place } from "./place.ts";
import { commonType, constantOf, draftOf, type Marked, typeOf } from "./types.ts";

interface Reading {
  readonly source: Column | "name" | "value" | undefined;
  readonly type: Marked;
  readonly cells: readonly Expression[];
}

const READINGS = new WeakMap<Draft, Map<string | Column, Reading | undefined>>();

/** A definition lists its members by their values, and finds a name by its value. */
function hasAliases({ members }: Draft): boolean {
  return (
    members.some(({ sameAs }) => sameAs) ||
    new Set(members.map(({ value }, index) => value ?? index)).size < members.length
  );
}

export function everyMember(type: Type, place: Place): Expression[] {
  return ownMembers(draftOf(type, place.frame)!).map(({ name }) => ({
    kind: "member",
    name,
    type,
  }));
}

export function membersOf(item: Type, place: Place): Expression {
  const type: Type = { kind: "list", item };
  return hasAliases(draftOf(item, place.frame)!)
    ? { kind: "list", items: everyMember(item, place), type }
    : { kind: "members", type };
}

/** A field or a getter that is a constant for every member, by its key or as its column. */
export function fieldOf(
  target: Expression,
  key: string | Column,
  span: Span,
  place: Place,
): Expression | undefined {
  const draft = draftOf(target.type, place.frame)!;
  if (!READINGS.has(draft)) READINGS.set(draft, new Map());
  const known = READINGS.get(draft)!;
  if (!known.has(key)) known.set(key, readingOf(draft, key, span, place));
  const { source, type } = known.get(key) ?? {};
  if (!source || !type) return undefined;
  const name = typeof source === "string" ? source : source.name;
  if (type.kind === "long") draft.longs.add(source);
  return typeof source === "string"
    ? { kind: "built-in", target: present(target), name: source, type }
    : { kind: "field", target: present(target), name, type };
}

function readingOf(
  draft: Draft,
  key: string | Column,
  span: Span,
  place: Place,
): Reading | undefined {
  const { declaration, instances, columns } = draft;
  const typed = (values: Iterable<Value | undefined>): (Expression | undefined)[] =>
    [...values].map((value) => value && constantOf(value, declaration, place.frame));
  const cells = typed(
    typeof key === "string"
      ? [...instances.values()].map((each) =>
          each.scopeIn(declaration, new Map()).local!(["this", key], span),
        )
      : key.cells.values(),
  );
  if (cells.length === 0 || !cells.every((cell) => cell !== undefined)) return undefined;
  let type = commonType(cells);
  // A table holds a `long` as a number, and only a lone one is made a bigint again.
  if (
    !type ||
    (type.kind === "long" && type.isNullable) ||
    ("item" in type && type.item.kind === "long")
  )
    return undefined;
  if (
    type.kind === "list" &&
    cells.every((cell) => cell.kind === "list" && cell.items.length === 0)
  )
    return undefined;
  if (typeof key !== "string") return { source: key, type, cells };

  const field = classesOf(draft)
    .flatMap(({ fields }) => fields)
    .find((each) => fieldKey(each) === key);
  if (field?.type?.kind === "list" && !field.type.shape) type = { ...type, isUnordered: false };
  const names = [fieldName(field ?? { name: key }), key.replace("()", "")].map(plainName);
  const column = columns.find(
    (each) =>
      names.includes(plainName(each.name)) && keyOf(typed(each.cells.values())) === keyOf(cells),
  );
  const own = draft.members.filter(({ sameAs }) => !sameAs);
  const holds = (wanted: (index: number) => unknown): boolean =>
    cells.every(
      (cell, index) => cell.kind === "literal" && String(cell.value) === String(wanted(index)),
    );
  const isValue =
    (type.kind === "string") === (typeof own[0]!.value === "string") &&
    holds((index) => own[index]!.value ?? index);
  const isName =
    hasNames(draft) && type.kind === "string" && holds((index) => own[index]!.source.name);
  return { source: column ?? (isName ? "name" : isValue ? "value" : undefined), type, cells };
}

function hasNames(draft: Draft): boolean {
  return (
    !hasAliases(draft) &&
    !needsBigints(draft) &&
    draft.members.every(({ value }) => typeof value !== "string")
  );
}

/** Whether no two members give the same for `key`, which reads one field of a member. */
export function isUnique(key: Expression, place: Place): boolean {
  if (key.kind === "built-in") return true;
  if (key.kind !== "field") return false;
  const known = READINGS.get(draftOf(key.target.type, place.frame)!)?.values() ?? [];
  const { cells = [] } =
    [...known].find((each) => typeof each?.source === "object" && each.source.name === key.name) ??
    {};
  return cells.length > 0 && new Set(cells.map(keyOf)).size === cells.length;
}

/** TypeScript refuses to compare a member's name or value with a constant that none has. */
export function neverIs(own: Expression, other: Expression, place: Place): boolean {
  if (own.kind !== "built-in" || other.kind !== "literal" || !isSimple(own)) return false;
  const { members } = draftOf(own.target.type, place.frame)!;
  const all = members.map(({ source, value }, index) =>
    own.name === "name" ? source.name : (value ?? index),
  );
  return !all.map(String).includes(String(other.value)) && !members.some(({ sameAs }) => sameAs);
}

/** The number of a member of a C# `enum`. */
export function numberOf(target: Expression, place: Place): Expression | undefined {
  const draft = draftOf(target.type, place.frame);
  const type = draft && typeOf(draft.declaration.integer, draft.declaration, place.frame);
  if (!type || (needsBigints(draft) && type.kind !== "long")) return undefined;
  if (type.kind === "long") draft.longs.add("value");
  return { kind: "built-in", target: present(target), name: "value", type };
}

/** What `<` compares members by. */
export function rankOf(target: Expression, place: Place): Expression | undefined {
  const owner = draftOf(target.type, place.frame)?.declaration;
  return owner?.hasBuiltIns
    ? fieldOf(target, "ordinal", owner.span, place)
    : numberOf(target, place);
}

/** A member as text. */
export function labelOf(target: Expression, span: Span, place: Place): Expression | undefined {
  const draft = draftOf(target.type, place.frame)!;
  const { integer, hasBuiltIns } = draft.declaration;
  const own = classesOf(draft)
    .flatMap(({ fields }) => fields)
    .find(({ name }) => /^[tT]oString$/.test(name));
  if (!own && !integer && !hasBuiltIns) return undefined;
  if (!own && hasNames(draft)) return { kind: "built-in", target, name: "name", type: STRING };
  if (own && draft.getters.has(own)) {
    const call = { kind: "call", target: undefined, name: own.name, items: [], span } as const;
    return place.frame.callables?.memberCall(target, draft, call, place);
  }
  const key = own ? fieldKey(own) : "name";
  const known = fieldOf(target, key, span, place);
  const { self } = place.frame;
  const value =
    target.kind === "this" &&
    draft.instances.get(self!.member!)?.scopeIn(draft.declaration, new Map()).local!(
      ["this", key],
      span,
    );
  return known ?? (value ? constantOf(value, draft.declaration, place.frame) : undefined);
}
