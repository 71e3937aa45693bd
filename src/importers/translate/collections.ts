/** Lists and sets that are written out, or made from all members. */
import { binary, BOOLEAN, call, not, present } from "../../behaviour/build.ts";
import type { Expression, Type } from "../../behaviour/model.ts";
import type { Expression as Written } from "../model.ts";
import type { Of } from "./expressions.ts";
import { everyMember, membersOf } from "./members.ts";
import { keyOf, type Place } from "./place.ts";
import { converted, draftOf, enumType, listOf, type Marked } from "./types.ts";

export function unordered(list: Expression): Expression {
  return { ...list, type: { ...list.type, isUnordered: true } as Marked };
}

export function includes(source: Expression, item: Expression): Expression {
  return call("contains", BOOLEAN, present(source), item);
}

/** The set of the members that pass. */
function setWhere(item: Type, place: Place, test: (each: Expression) => Expression): Expression {
  const [each] = place.entering("member", item);
  const [source, type] = [membersOf(item, place), { kind: "set", item } as const];
  return {
    kind: "query",
    operation: "filter",
    source,
    variable: each.name,
    body: test(each),
    type,
  };
}

/** A collection of members as a set, which has them in their own order. */
export function asSet(value: Expression, place: Place): Expression | undefined {
  const item = "item" in value.type ? value.type.item : undefined;
  if (value.type.kind === "set" || (value.kind === "list" && value.items.length === 0))
    return value;
  if (item?.kind !== "enum") return undefined;
  const type: Type = { kind: "set", item };
  if (value.kind === "list" && value.items.every(({ kind }) => kind === "member")) {
    const names = new Set(value.items.map((each) => "name" in each && each.name));
    const members = draftOf(item, place.frame)!.members.filter(({ source }) =>
      names.has(source.name),
    );
    return {
      kind: "list",
      items: members.map(({ source }) => ({ kind: "member", name: source.name, type: item })),
      type,
    };
  }
  if (value.kind === "members") return { kind: "list", items: everyMember(item, place), type };
  if (value.kind === "query" && value.source.kind === "members") return converted(value, type);
  return setWhere(item, place, (each) => includes(value, each));
}

export function collectionOf(
  { items: written, isSet, spreads }: Of<"list">,
  place: Place,
): Expression | undefined {
  const items = written.map((item) => place.typed(item));
  const [first, second] = items;
  if (spreads && first && !second && "item" in first.type)
    return isSet ? asSet(present(first), place) : present(first);
  // `EnumSet.of(first, rest)`.
  if (isSet && spreads && first?.type.kind === "enum" && second && "item" in second.type)
    return setWhere(present(first).type, place, (each) =>
      binary(binary(each, "==", present(first)), "||", includes(second, each)),
    );
  const list = listOf(items);
  if (!list || !first)
    return list && isSet ? { ...list, type: { ...list.type, kind: "set" } as Type } : list;
  if (isSet) return asSet(list, place) ?? unordered(list);
  const isAll =
    first.type.kind === "enum" && keyOf(items) === keyOf(everyMember(first.type, place));
  return isAll ? membersOf(first.type, place) : list;
}

/** A static method that gives a collection: of an enum, or of a class of the library by its name. */
export function staticCollection(
  owner: Type | string,
  { name, items, isProperty }: Of<"call">,
  place: Place,
): Expression | undefined {
  const [only, other] = items;
  if (typeof owner !== "string")
    return !only && (isProperty ? /^(entries|List|Items)$/ : /^values$/).test(name)
      ? listed(owner, place)
      : undefined;
  if (!only || other) return undefined;
  const callee = `${owner}.${name}`;
  if (/^(EnumSet\.allOf|Enum\.GetValues)$/.test(callee)) {
    const type = classOf(only, place);
    return type && listed(type, place);
  }
  if (!/^(Arrays\.stream|Stream\.of|EnumSet\.(complementOf|copyOf))$/.test(callee))
    return undefined;
  const source = present(place.typed(only));
  if (!("item" in source.type)) return undefined;
  if (owner !== "EnumSet") return source;
  if (name === "copyOf") return asSet(source, place);
  return source.type.item.kind === "enum"
    ? setWhere(source.type.item, place, (each) => not(includes(source, each)))
    : undefined;
}

/** C# lists an `enum` by value, and each of its libraries has an order of its own. */
function listed(type: Type, place: Place): Expression | undefined {
  const { declaration, members } = draftOf(type, place.frame)!;
  const all = membersOf(type, place);
  if (declaration.hasBuiltIns) return all;
  if (all.kind !== "members") return undefined;
  const values = members.map(({ value }) => (typeof value === "bigint" ? value : -1n));
  const rises =
    declaration.integer && values.every((value, index) => value > (values[index - 1] ?? -1n));
  return rises ? all : unordered(all);
}

function classOf(written: Written, { frame }: Place): Type | undefined {
  if (written.kind !== "name" || written.path.at(-1) !== "class") return undefined;
  return enumType(
    frame.context.evaluator.findType(written.path.slice(0, -1), frame.declaration),
    frame,
  );
}
