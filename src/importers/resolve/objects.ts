/** An enum whose members are objects: Java's, Kotlin's, or a smart enum in C#. */
import { Instance, isSmartEnumBase } from "../evaluate/instance.ts";
import type { Value } from "../model.ts";
import { tag } from "./annotations.ts";
import { resolveColumns } from "./columns.ts";
import { type Column, type Context, type Draft, isSafe } from "./draft.ts";
import { isFlag } from "./numbers.ts";

/** `false` after an error. */
export function resolveObjects(draft: Draft, context: Context): boolean {
  const { declaration, members, columns } = draft;
  const { source, evaluator } = context;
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

  const marked = resolveColumns(draft, context);
  const find = (name: string): Column | undefined => columns.find((column) => column.name === name);
  const remove = (column: Column): void => void columns.splice(columns.indexOf(column), 1);
  const own = members.filter(({ sameAs }) => !sameAs);
  const cellsOf = ({ cells }: Column): Value[] => [...cells.values()];

  // The class has a `value` of its own, which can be this one.
  const value = find("value");
  const values = value && primitivesOf(cellsOf(value));
  if (isSmartEnumBase(declaration) && !value) {
    const unknowns = own.map((each, index) =>
      new Instance(evaluator, declaration, each.source, index).read("Value"),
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
    return false;
  }
  if (value && values) {
    for (const [index, member] of own.entries()) member.value = values[index];
    remove(value);
    draft.isFlags =
      declaration.base?.at(-1) === "SmartFlagEnum" &&
      values.every(
        (each) => each === 0n || each === -1n || (typeof each === "bigint" && isFlag(each)),
      );
  }
  for (const member of members) member.value ??= member.sameAs?.value;

  if (marked?.name === "value" && values) draft.json = "value";
  else if (marked) {
    const column = marked.name === undefined ? undefined : find(marked.name);
    const texts = column && primitivesOf(cellsOf(column));
    const isWritable = texts?.every((each) => typeof each === "string" || isSafe(each));
    if (!isWritable) {
      const reason =
        "`@JsonValue` needs a different constant string or number for each member, so names are written";
      source.report("import-json", marked.span, { enum: declaration.name, reason });
    } else if (/^(name|toString)$/.test(column!.name) && typeof texts![0] === "string")
      for (const [index, member] of own.entries()) member.serialName = texts![index] as string;
    else draft.json = column!.name;
  }
  if (declaration.hasBuiltIns || !values) draft.json ??= "name";

  // The class has a `name` and a `toString` too. A text for people is its `displayName`.
  for (const column of ["name", "toString"].flatMap((name) => find(name) ?? [])) {
    const texts = cellsOf(column).flatMap((cell) =>
      cell.kind === "string" && cell.value !== "" ? cell.value : [],
    );
    if (texts.length < own.length) continue;
    const differing = own.flatMap((member, index) =>
      texts[index] === member.source.name ? [] : { member, label: tag("display", texts[index]!) },
    );
    const isFree = differing.every(({ member, label }) =>
      member.tags.every((each) => each === label || !each.startsWith("@display ")),
    );
    const isLabel =
      isFree &&
      new Set(texts).size === texts.length &&
      !find("displayName") &&
      (column.name === "toString" || !declaration.hasBuiltIns);
    if (differing.length > 0 && !isLabel) continue;
    remove(column);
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
  return true;
}

/** The cells as values of an enum: all integers or all text, and no two alike. */
function primitivesOf(cells: readonly Value[]): (bigint | string)[] | undefined {
  const values = cells.flatMap((cell) =>
    cell.kind === "integer" || cell.kind === "string" || cell.kind === "char" ? cell.value : [],
  );
  const isUniform = values.every((each) => typeof each === typeof values[0]);
  return isUniform && new Set(values).size === cells.length ? values : undefined;
}
