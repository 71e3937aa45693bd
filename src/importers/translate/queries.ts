/** Streams, LINQ and Kotlin's functions on collections, as far as they search, filter or join bits. */
import {
  binary,
  BOOLEAN,
  call,
  INT,
  isLiteral,
  literal,
  not,
  nullable,
  present,
} from "../../behaviour/build.ts";
import type { Expression, Type } from "../../behaviour/model.ts";
import type { Expression as Written } from "../model.ts";
import { isName, lambda, named, operation } from "../syntax/forms.ts";
import { asCall } from "./calls.ts";
import { asSet, includes } from "./collections.ts";
import type { Of } from "./expressions.ts";
import { everyMember, isUnique } from "./members.ts";
import { orElse } from "./operators.ts";
import type { Place } from "./place.ts";
import { attempt, converted, draftOf, marksOf, Refusal, refuse } from "./types.ts";

type Query = Extract<Expression, { kind: "query" }>;

/** A collection, and the functions that its items must pass. */
export interface Selection {
  readonly source: Expression;
  readonly item: Type;
  readonly tests: readonly Written[];
}

type Step = (
  selection: Selection,
  items: readonly Written[],
  place: Place,
) => Expression | undefined;

const VIEW =
  /^(stream|asSequence|asIterable|asList|toList|toTypedArray|toArray|clone|ToList|ToArray|AsEnumerable)$/;
const FILTER = /^(filter|Where)$/;
const MAP = /^(map(ToInt|ToLong)?|Select)$/;

const STEPS: readonly (readonly [RegExp, Step])[] = [
  [VIEW, (each, _, place) => filtered(each, place)],
  [FILTER, (each, items, place) => filtered(passing(each, items), place)],
  [
    /^(find|findFirst|findAny|firstOrNull)$/,
    (each, items, place) => found(passing(each, items), place),
  ],
  [/^([fF]irst)$/, (each, items, place) => present(found(passing(each, items), place))],
  [/^FirstOrDefault$/, firstOrDefault],
  [/^([aA]ny|anyMatch|isNotEmpty)$/, (each, items, place) => some(passing(each, items), place)],
  [/^(none|noneMatch|isEmpty)$/, (each, items, place) => not(some(passing(each, items), place))],
  [
    /^([aA]ll|allMatch)$/,
    (each, tests, place) =>
      query("every", { ...each, source: filtered(each, place), tests }, BOOLEAN, place),
  ],
  [
    /^(size|[lL]ength|[cC]ount)$/,
    (each, items, place) => sizeOf(filtered(passing(each, items), place)),
  ],
  [/^[cC]ontains$/, contains],
  [/^(toSet|toMutableSet|ToHashSet)$/, (each, _, place) => asSet(filtered(each, place), place)],
  [/^collect$/, collected],
  [/^(#into|toCollection)$/, (each, [start], place) => into(each, start, place)],
  [/^#mask$/, (each, [bits], place) => mask(each, bits!, place)],
];

/** `undefined` if the call is no such thing. */
export function queryOf(
  { target, name, items, span }: Of<"call">,
  place: Place,
): Expression | undefined {
  if (/^(fold|reduce|Aggregate)$/.test(name)) return folded(target!, items, place);
  if (/^(orElse|isPresent)$/.test(name) && /^find(First|Any)$/.test(callOf(target!)?.name ?? "")) {
    const first = place.typed(target!);
    return items[0]
      ? orElse(first, place.typed(items[0]))
      : binary(first, "!=", { kind: "literal", value: null, type: first.type });
  }
  const step = STEPS.find(([pattern]) => pattern.test(name))?.[1];
  const selection = step && selectionOf(target!, place);
  if (!selection) return undefined;
  const result = step(selection, items, place) ?? refuse(span);
  // A stream counts in a `long`.
  return name === "count" && place.language === "Java"
    ? converted(result, { kind: "long" })
    : result;
}

export function callOf(written: Written): Of<"call"> | undefined {
  return written.kind === "call" ? written : written.kind === "name" ? asCall(written) : undefined;
}

export function selectionOf(written: Written, place: Place): Selection | undefined {
  const step = callOf(written);
  const isFilter = step && FILTER.test(step.name);
  const inner =
    step?.target &&
    (isFilter || VIEW.test(step.name)) &&
    attempt(() => selectionOf(step.target!, place));
  if (inner && !(inner instanceof Refusal)) return isFilter ? passing(inner, step.items) : inner;
  const source = place.typed(written);
  return "item" in source.type
    ? { source: present(source), item: source.type.item, tests: [] }
    : undefined;
}

function passing(selection: Selection, tests: readonly Written[]): Selection {
  return { ...selection, tests: [...selection.tests, ...tests] };
}

function parameterOf(written: Written | undefined): string {
  return (written?.kind === "lambda" && written.parameters[0]) || "each";
}

export function applied(written: Written, item: Expression, place: Place): Expression {
  if (written.kind !== "lambda" || written.parameters.length !== 1) refuse(written.span);
  return place.bound(written.parameters[0]!, item).typed(written.body);
}

export function query(
  operation: Query["operation"],
  { source, item, tests }: Selection,
  type: Type,
  place: Place,
): Query {
  const [each, inner] = place.entering(parameterOf(tests[0]), item);
  const body = tests.reduce<Expression>((all, test) => {
    const passes =
      converted(applied(test, each, inner.given(all, true)), BOOLEAN) ?? refuse(test.span);
    return binary(all, "&&", passes);
  }, literal(true));
  return { kind: "query", operation, source, variable: each.name, body, type };
}

function filtered(selection: Selection, place: Place): Expression {
  const { source, item } = selection;
  const type = { kind: "list", item, isUnordered: marksOf(source).isUnordered } as const;
  const result = query("filter", selection, type, place);
  return isLiteral(result.body, true) ? source : result;
}

/** Where the order is not known, only a key that no two members share will do. */
function found(selection: Selection, place: Place): Expression {
  const result = query("find", selection, nullable(selection.item), place);
  const { body, variable } = result;
  const isKey = (side: Expression): boolean =>
    "target" in side &&
    side.target?.kind === "variable" &&
    side.target.name === variable &&
    isUnique(side, place);
  const isSure =
    body.kind === "binary" && body.operator === "==" && isKey(body.left) !== isKey(body.right);
  return marksOf(selection.source).isUnordered && !isSure
    ? refuse(selection.tests[0]?.span ?? place.frame.declaration.nameSpan)
    : result;
}

/** The default of an `enum` is its member 0, and not null. */
function firstOrDefault(
  selection: Selection,
  items: readonly Written[],
  place: Place,
): Expression | undefined {
  const { item } = selection;
  const first = found(
    passing(
      selection,
      items.filter(({ kind }) => kind === "lambda"),
    ),
    place,
  );
  const given = items.find(({ kind }) => kind !== "lambda");
  if (given) return orElse(first, place.typed(given));
  const draft = draftOf(item, place.frame);
  if (!draft?.declaration.integer) return draft || item.kind === "string" ? first : undefined;
  const zero = draft.members.find(({ value }) => value === 0n)?.source.name;
  const usual = everyMember(item, place).find((each) => "name" in each && each.name === zero);
  return usual && orElse(first, usual);
}

function some(selection: Selection, place: Place): Expression {
  const size = selection.tests.length === 0 && sizeOf(selection.source);
  return size ? binary(size, "!=", literal(0)) : query("some", selection, BOOLEAN, place);
}

/** A list that stands for a set may hold an item twice. */
function sizeOf(source: Expression): Expression | undefined {
  return marksOf(source).isUnordered && source.kind !== "members"
    ? undefined
    : call("size", INT, source);
}

function contains(
  selection: Selection,
  [written, more]: readonly Written[],
  place: Place,
): Expression | undefined {
  const { item } = selection;
  if (!written || more || item.kind === "double" || item.kind === "decimal") return undefined;
  const [source, value] = [filtered(selection, place), place.typed(written)];
  if (value.type.kind !== item.kind) return undefined;
  if (!value.type.isNullable) return converted(value, item) && includes(source, value);
  const isGiven = operation(named("#item", written.span), "==", named("#value", written.span));
  return query(
    "some",
    { source, item, tests: [lambda("#item", isGiven)] },
    BOOLEAN,
    place.bound("#value", value),
  );
}

function collected(
  selection: Selection,
  [collector]: readonly Written[],
  place: Place,
): Expression | undefined {
  const { name = "", items = [] } = (collector && callOf(collector)) ?? {};
  if (/^to(Unmodifiable)?List$/.test(name)) return filtered(selection, place);
  if (/^to(Unmodifiable)?Set$/.test(name)) return asSet(filtered(selection, place), place);
  return name === "toCollection" && items[0]?.kind === "lambda"
    ? into(selection, items[0].body, place)
    : undefined;
}

/** Adds the items to `start`, which must be empty. */
function into(
  selection: Selection,
  start: Written | undefined,
  place: Place,
): Expression | undefined {
  const empty = start && place.typed(start);
  if (empty?.kind !== "list" || empty.items.length > 0) return undefined;
  const items = filtered(selection, place);
  const bare = start!.kind === "cast" ? start!.operand : start!;
  return bare.kind === "list" && bare.isSet ? asSet(items, place) : items;
}

function mask(selection: Selection, bits: Written, place: Place): Expression | undefined {
  const [each, inner] = place.entering(parameterOf(bits), selection.item);
  const body = present(applied(bits, each, inner));
  if (body.type.kind !== "int" && body.type.kind !== "long") return undefined;
  const source = filtered(selection, place);
  return { kind: "query", operation: "mask", source, variable: each.name, body, type: body.type };
}

/** `fold(0) { all, each -> all or each.bit }`, or the same after a `map`. */
function folded(
  target: Written,
  [start, join]: readonly Written[],
  place: Place,
): Expression | undefined {
  if (
    !start ||
    join?.kind !== "lambda" ||
    join.body.kind !== "binary" ||
    join.body.operator !== "|"
  )
    return undefined;
  const [all, each = ""] = join.parameters;
  const { left, right } = join.body;
  const own = isName(left, all) ? right : isName(right, all) ? left : undefined;
  const step = callOf(target);
  const isMapped = own && step?.target && MAP.test(step.name) && isName(own, each);
  const bits = isMapped ? step.items[0] : own && lambda(each, own);
  const selection = bits && selectionOf(isMapped ? step.target : target, place);
  // The mask so far is hidden from the bits, which must not read it.
  const joined =
    selection &&
    mask(
      selection,
      bits,
      place.bound(all!, { kind: "members", type: { kind: "iterable", item: BOOLEAN } }),
    );
  return (
    joined && place.bound("#mask", joined).typed(operation(start, "|", named("#mask", start.span)))
  );
}
