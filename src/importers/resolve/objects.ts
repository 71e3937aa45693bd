/** An enum whose members are objects: Java's, Kotlin's, or a smart enum in C#. */
import { Instance, isSmartEnumBase } from "../evaluate/instance.ts";
import type { Value } from "../model.ts";
import { tag } from "./annotations.ts";
import { fieldName, type JsonColumn, resolveColumns } from "./columns.ts";
import { type Column, type Context, type Draft, isSafe } from "./draft.ts";
import { isFlag } from "./numbers.ts";

type Members = Readonly<Draft["members"]>;

/** `false` after an error. */
export function resolveObjects(draft: Draft, context: Context): boolean {
  const { declaration, members } = draft;
  if (!resolveAliases(draft, context)) return false;
  const marked = resolveColumns(draft, context);
  const own = members.filter(({ sameAs }) => !sameAs);

  if (declaration.collection) return true;

  // The class has a `value` of its own, which can be this one.
  const key = declaration.key ?? (isSmartEnumBase(declaration) ? "Value" : undefined);
  const value = key ? columnOf(draft, fieldName({ name: key })) : keyColumnOf(draft);
  const values = value && primitivesOf(cellsOf(value));
  if (key && !value) {
    reportUnknownValue(draft, own, key, context);
    return false;
  }
  if (declaration.key && !values) draft.json = value!.name;
  if (value && values) {
    for (const [index, member] of own.entries()) member.value = values[index];
    // Code that reads `Id` or `Key` finds it under that name too.
    if (value.name === "value") removeColumn(draft, value);
    draft.isFlags =
      declaration.base?.at(-1) === "SmartFlagEnum" &&
      values.every(
        (each) => each === 0n || each === -1n || (typeof each === "bigint" && isFlag(each)),
      );
  }
  for (const member of members) member.value ??= member.sameAs?.value;

  if (marked?.name === "value" && values) draft.json = "value";
  else if (marked) resolveJson(draft, own, marked, context);
  if (declaration.hasBuiltIns || !values) draft.json ??= "name";
  resolveLabels(draft, own, context);
  return true;
}

/** What a hand-written class knows its members by. Java's and Kotlin's enums have their names. */
function keyColumnOf(draft: Draft): Column | undefined {
  const names = draft.declaration.hasBuiltIns ? ["value"] : ["value", "id", "key"];
  return names
    .flatMap((name) => columnOf(draft, name) ?? [])
    .find((column) => primitivesOf(cellsOf(column)));
}

/** Links each member that is another name for an earlier one. `false` after an error. */
function resolveAliases({ declaration, members }: Draft, { source, evaluator }: Context): boolean {
  for (const [index, member] of members.entries()) {
    const { value, name } = member.source;
    if (!value) continue;
    const target = evaluator.evaluate(value, { declaration });
    member.sameAs = members
      .slice(0, index)
      .find((each) => target.kind === "member" && each.source === target.member);
    if (member.sameAs) continue;
    source.report("import-unknown-value", value.span, {
      enum: declaration.name,
      member: name,
      cause: source.brief(value.span),
    });
    return false;
  }
  return true;
}

function reportUnknownValue(
  { declaration }: Draft,
  own: Members,
  key: string,
  { source, evaluator }: Context,
): void {
  const unknowns = own.map((each, index) =>
    new Instance(evaluator, declaration, each.source, index).read(key),
  );
  const index = Math.max(
    unknowns.findIndex(({ kind }) => kind === "unknown"),
    0,
  );
  const [{ name, span }, found] = [own[index]!.source, unknowns[index]!];
  const cause = found.kind === "unknown" ? found.cause : span;
  source.report("import-unknown-value", cause, {
    enum: declaration.name,
    member: name,
    cause: source.brief(cause),
  });
}

function resolveJson(draft: Draft, own: Members, marked: JsonColumn, { source }: Context): void {
  const column = marked.name === undefined ? undefined : columnOf(draft, marked.name);
  const texts = column && primitivesOf(cellsOf(column));
  const isWritable = texts?.every((each) => typeof each === "string" || isSafe(each));
  if (!isWritable) {
    const reason =
      "`@JsonValue` needs a different constant string or number for each member, so names are written";
    source.report("import-json", marked.span, { enum: draft.declaration.name, reason });
  } else if (/^(name|toString)$/.test(column!.name) && typeof texts![0] === "string")
    for (const [index, member] of own.entries()) member.serialName = texts![index] as string;
  else draft.json = column!.name;
}

/** The class has a `name` and a `toString` of its own. A text for people is its `displayName`. */
function resolveLabels(draft: Draft, own: Members, { source }: Context): void {
  const { declaration } = draft;
  for (const column of ["name", "toString"].flatMap((name) => columnOf(draft, name) ?? [])) {
    const texts = cellsOf(column).flatMap((cell) => (cell.kind === "string" ? cell.value : []));
    if (texts.length < own.length) continue;
    const differing = own.flatMap((member, index) =>
      texts[index] === member.source.name ? [] : { member, label: tag("display", texts[index]!) },
    );
    const isFree = differing.every(({ member, label }) =>
      member.tags.every((each) => each === label || !each.startsWith("@display ")),
    );
    const isLabel =
      isFree &&
      new Set(texts.filter(Boolean)).size === texts.filter(Boolean).length &&
      !columnOf(draft, "displayName") &&
      (column.name === "toString" || !declaration.hasBuiltIns);
    if (differing.length > 0 && !isLabel) continue;
    removeColumn(draft, column);
    if (differing.length === 0) continue;
    for (const { member, label } of differing)
      if (!member.tags.includes(label)) member.tags.push(label);
    const reason = `the class has its own ${column.name}`;
    source.report("import-renamed", column.span, {
      name: `${declaration.name}.${column.name}`,
      renamed: "displayName",
      reason,
    });
  }
}

function columnOf({ columns }: Draft, name: string): Column | undefined {
  return columns.find((column) => column.name === name);
}

function removeColumn({ columns }: Draft, column: Column): void {
  columns.splice(columns.indexOf(column), 1);
}

function cellsOf({ cells }: Column): Value[] {
  return [...cells.values()];
}

/** The cells as values of an enum: all integers or all text, and no two alike. */
function primitivesOf(cells: readonly Value[]): (bigint | string)[] | undefined {
  const values = cells.flatMap((cell) =>
    cell.kind === "integer" || cell.kind === "string" || cell.kind === "char" ? cell.value : [],
  );
  const isUniform = values.every((each) => typeof each === typeof values[0]);
  return isUniform && new Set(values).size === cells.length ? values : undefined;
}
