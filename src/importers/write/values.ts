/** Writes constants, and the type that some of them have in common. */
import type { Value } from "../model.ts";
import { quoted } from "../resolve/annotations.ts";
import { isSafe } from "../resolve/draft.ts";
import { access } from "./lines.ts";
import type { Names } from "./names.ts";

export function leavesOf(value: Value): Value[] {
  return value.kind === "list" ? value.items.flatMap(leavesOf) : [value];
}

/** One integer beyond 2^53 makes all of a column's integers bigints. */
export function formatOf(
  values: readonly Value[],
  names: Names,
): { type: string; write: (value: Value) => string } {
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
export function shortestFloat(value: number): number {
  for (let digits = 1; digits < 10 && value !== 0; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}
