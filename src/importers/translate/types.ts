/** The model's types for those that are written, and the conversions between them. */
import {
  areAlike,
  cast,
  INSTANT,
  isLiteral,
  isVague,
  literal,
  nothing,
  nullable,
  present,
  STRING,
} from "../../behaviour/build.ts";
import type { Expression, Type } from "../../behaviour/model.ts";
import type { Span } from "../../generator/base/model/result.ts";
import type { Declaration, Type as Written, Value } from "../model.ts";
import { isSafe, type Context, type Draft } from "../resolve/draft.ts";
import type { Names } from "../write/names.ts";
import { shortestFloat } from "../write/values.ts";
import { constantSet, fitsOperators } from "./flag-sets.ts";

export interface Setting {
  readonly drafts: ReadonlyMap<Declaration, Draft>;
  readonly names: Names;
  readonly context: Context;
}

export type Marked = Type & {
  /** It is text that only compares and joins. */
  readonly isChar?: boolean;
  /** A list that stands for a set has no sure order. */
  readonly isUnordered?: boolean;
  /** The member of a flag set that `0` converts to. */
  readonly zero?: string | undefined;
};

/** Ends the translation of a method. `span` is the code that does not cross. */
export class Refusal extends Error {
  readonly span: Span;

  constructor(span: Span) {
    super("This code does not cross.");
    this.span = span;
  }
}

export function refuse(span: Span): never {
  throw new Refusal(span);
}

/** What `work` gives, or why it gives nothing. */
export function attempt<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

export function marksOf({ type }: Expression): Marked {
  return type;
}

export function typeOf(
  type: Written | undefined,
  from: Declaration,
  setting: Setting,
): Marked | undefined {
  const bare = type && bareTypeOf(type, from, setting);
  return bare && type.isBoxed ? nullable(bare) : bare;
}

function bareTypeOf(type: Written, from: Declaration, setting: Setting): Marked | undefined {
  switch (type.kind) {
    case "integer": {
      if (type.signed) return { kind: type.bits > 32 ? "long" : "int" };
      return { kind: type.bits < 32 && setting.context.language === "C#" ? "int" : "decimal" };
    }
    case "float":
      return { kind: "decimal" };
    case "char":
      return { kind: "string", isChar: true };
    case "list": {
      // Java has no `List<int>`, so there a box says nothing about null.
      const isBoxed = type.element?.isBoxed && setting.context.language !== "Java";
      const item = type.element && typeOf({ ...type.element, isBoxed }, from, setting);
      if (!item || "item" in item || item.isNullable || item.kind === "instant") return undefined;
      return type.shape === "set" && item.kind !== "enum"
        ? { kind: "list", item, isUnordered: true }
        : { kind: type.shape ?? "list", item };
    }
    case "named": {
      const declared = setting.context.evaluator.findType(type.path, from);
      return !declared && isInstant(type.path) ? INSTANT : enumType(declared, setting);
    }
    default:
      return { kind: type.kind };
  }
}

export function isInstant(path: readonly string[]): boolean {
  return /^((java\.time\.)?Instant|(System\.)?DateTimeOffset)$/.test(path.join("."));
}

/** A collection's members are classes. */
export function enumType(owner: Declaration | undefined, setting: Setting): Marked | undefined {
  const draft = owner && setting.drafts.get(owner);
  if (!draft || owner.collection) return undefined;
  const name = setting.names.of(owner);
  if (!draft.isFlags) return { kind: "enum", name };
  const zero = draft.members.find(({ value }) => value === 0n)?.source.name;
  return fitsOperators(draft) ? { kind: "flags", name, zero } : undefined;
}

export function draftOf(type: Type, { drafts, names }: Setting): Draft | undefined {
  return "name" in type ? drafts.get(names.declarationOf(type.name)) : undefined;
}

export function constantOf(
  value: Value,
  from: Declaration,
  setting: Setting,
): Expression | undefined {
  if ("owner" in value && value.owner) {
    const type = enumType(value.owner, setting);
    if (type?.kind === "flags" && value.kind === "integer")
      return constantSet(value.value, setting.drafts.get(value.owner)!, type);
    const found = setting.drafts
      .get(value.owner)
      ?.members.find((each) =>
        value.kind === "member" ? each.source === value.member : each.value === value.value,
      );
    return type && found && { kind: "member", name: found.source.name, type };
  }
  switch (value.kind) {
    case "null":
      return nothing(STRING);
    case "list": {
      const items = value.items.map((item) => constantOf(item, from, setting));
      const list = items.every((item) => item !== undefined) ? listOf(items) : undefined;
      return list && { ...list, type: { ...list.type, isUnordered: true } as Marked };
    }
    case "integer": {
      const type = typeOf({ ...value.type, isBoxed: false }, from, setting)!;
      if (type.kind === "long") return literal(value.value);
      return isSafe(value.value) ? literal(Number(value.value), type) : undefined;
    }
    case "member":
    case "unknown":
      return undefined;
    default: {
      const shown = value.kind === "float" ? shortestFloat(value.value) : value.value;
      return literal(shown, typeOf({ kind: value.kind }, from, setting));
    }
  }
}

export function listOf(items: readonly Expression[]): Expression | undefined {
  const item = items.length > 0 ? commonType(items) : STRING;
  if (!item || item.isNullable || "item" in item || item.kind === "instant") return undefined;
  return {
    kind: "list",
    items: items.map((each) => converted(each, item)!),
    type: { kind: "list", item },
  };
}

export function isNothing(value: Expression): boolean {
  return value.kind === "literal" && value.value === null;
}

/** The type that all of them convert to. `null` and an empty list take any. */
export function commonType(values: readonly Expression[]): Marked | undefined {
  const isNullable = values.some(({ type }) => type.isNullable);
  const sure = values.filter((each) => !isVague(each));
  const types = (sure.length > 0 ? sure : values.filter((each) => !isNothing(each))).map(
    ({ type }) => nullable(type, isNullable),
  );
  return types.find((type) => values.every((each) => converted(each, type)));
}

const WIDTHS = ["int", "long", "double"];
/** A `float` holds each whole number up to here. */
const EXACT = 2 ** 24;

/** The value as a variable of this type holds it, if no cast is needed for that. */
export function converted(value: Expression, type: Marked): Expression | undefined {
  if (isNothing(value)) return type.isNullable ? nothing(type) : undefined;
  const from = marksOf(value);
  if (from.isNullable && !type.isNullable) return converted(present(value), type);
  if ("item" in type) return "item" in from ? collected(value, from, type) : undefined;
  if (areAlike(from, type)) return !from.isChar === !type.isChar ? value : undefined;
  if (from.isNullable) return undefined;
  const bare = nullable(type, false);
  if (type.zero && isLiteral(value, 0))
    return { kind: "member", name: type.zero, bits: 0n, type: bare };
  if (type.kind === "decimal")
    return value.kind === "literal" && from.kind === "int" && Math.abs(Number(value.value)) <= EXACT
      ? cast(bare, value)
      : undefined;
  const width = WIDTHS.indexOf(from.kind);
  return width >= 0 && width < WIDTHS.indexOf(type.kind) ? cast(bare, value) : undefined;
}

type Collection = Extract<Marked, { item: Type }>;

function collected(value: Expression, from: Collection, type: Collection): Expression | undefined {
  const shaped = {
    ...nullable(type, !!from.isNullable),
    kind: type.kind === "set" ? "set" : "list",
  } as Type;
  if (value.kind === "list" && value.items.length === 0) return { ...value, type: shaped };
  if (!areAlike(from.item, type.item)) return undefined;
  if (type.kind === "iterable" || from.kind === type.kind) return value;
  // Both make a new collection anyway, of whichever kind is wanted.
  return value.kind === "list" || (value.kind === "query" && value.operation === "filter")
    ? { ...value, type: shaped }
    : undefined;
}
