/** Writes an enum's columns: one as a table of values, several as a table of rows. */
import type { Value } from "../model.ts";
import { quoted } from "../resolve/annotations.ts";
import { type Column, type Draft, isSafe } from "../resolve/draft.ts";
import { needsBigints } from "./initializers.ts";
import {
  access,
  docComment,
  from,
  indented,
  isIdentifier,
  key,
  type Line,
  WIDTH,
} from "./lines.ts";
import type { Names } from "./names.ts";

export function tableOf(draft: Draft, names: Names): Line[] {
  const { columns, declaration } = draft;
  const [first] = columns;
  if (!first) return [];
  const name = names.of(declaration);
  const formats = columns.map((column) => formatOf(column, names));
  // A plain word goes through the generator's naming unchanged. Any other name needs `@as`.
  const isSingle = columns.length === 1 && isIdentifier(first.name);
  const table = names.claim(`${upperSnake(name)}_${isSingle ? upperSnake(first.name) : "FIELDS"}`);
  const rowType = isSingle ? formats[0]!.type : names.claim(`${name}Fields`);
  const isMap = needsBigints(draft);
  const { nameSpan } = declaration;

  const heading = isSingle
    ? from(first.span, docComment(first.doc, [`@as ${first.name}`]))
    : [
        ...from(nameSpan, [`interface ${rowType} {`]),
        ...columns.flatMap(({ name, doc, span }, index) =>
          from(span, indented([...docComment(doc, []), `${key(name)}: ${formats[index]!.type};`])),
        ),
        ...from(nameSpan, ["}", ""]),
      ];
  const rows = [...first.cells.keys()].flatMap((member) => {
    const cells = columns.map(({ cells }, index) => formats[index]!.write(cells.get(member)!));
    const pairs = cells.map((cell, index) => `${key(columns[index]!.name)}: ${cell}`);
    const [open, close] = isMap
      ? [`[${access(name, member.name)}, `, "],"]
      : [`[${access(name, member.name)}]: `, ","];
    const row = open + (isSingle ? cells[0] : `{ ${pairs.join(", ")} }`) + close;
    const lines =
      isSingle || row.length + 2 <= WIDTH
        ? [row]
        : [`${open}{`, ...indented(pairs.map((pair) => `${pair},`)), `}${close}`];
    return from(member.span, indented(lines));
  });
  const record = draft.isFlags
    ? `Partial<Record<${name}, ${rowType}>>`
    : `Record<${name}, ${rowType}>`;
  const opening = isMap
    ? `const ${table} = new Map<${name}, ${rowType}>([`
    : `const ${table}: ${record} = {`;
  return [
    ...heading,
    ...from(isSingle ? first.span : nameSpan, [opening]),
    ...rows,
    ...from(nameSpan, [isMap ? "]);" : "};"]),
  ];
}

function upperSnake(name: string): string {
  return name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, "_").toUpperCase();
}

export function leavesOf(value: Value): Value[] {
  return value.kind === "list" ? value.items.flatMap(leavesOf) : [value];
}

/** One integer beyond 2^53 makes all of a column's integers bigints. */
function formatOf(
  { cells }: Column,
  names: Names,
): { type: string; write: (value: Value) => string } {
  const values = [...cells.values()];
  const isBig = values
    .flatMap(leavesOf)
    .some((each) => each.kind === "integer" && !isSafe(each.value));
  const typeOf = (all: readonly Value[]): string => {
    const lists = all.filter((each) => each.kind === "list");
    const element = lists.length > 0 ? typeOf(lists.flatMap(({ items }) => items)) : "";
    const types = all.map((each) => {
      if (each.kind === "list")
        return `readonly ${element.includes(" ") ? `(${element})` : element}[]`;
      if (each.kind === "member") return names.of(each.owner);
      if (each.kind === "integer") return isBig ? "bigint" : "number";
      return each.kind === "null" ? "null" : "value" in each ? typeof each.value : "never";
    });
    return (
      [...new Set(types)].sort((a, b) => Number(a === "null") - Number(b === "null")).join(" | ") ||
      "never"
    );
  };
  const write = (value: Value): string => {
    switch (value.kind) {
      case "list":
        return `[${value.items.map(write).join(", ")}]`;
      case "member":
        return access(names.of(value.owner), value.member.name);
      case "integer":
        return `${value.value}${isBig ? "n" : ""}`;
      case "string":
      case "char":
        return quoted(value.value);
      case "float":
        return numberText(shortestFloat(value.value));
      case "double":
      case "decimal":
        return numberText(value.value);
      case "boolean":
        return String(value.value);
      default:
        return "null";
    }
  };
  return { type: typeOf(values), write };
}

function numberText(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value);
}

/** The shortest decimal that means this `float`, as its own language prints it. */
function shortestFloat(value: number): number {
  for (let digits = 1; digits < 10 && value !== 0; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}
