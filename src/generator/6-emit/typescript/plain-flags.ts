/** What the `…Info` of a flag set in plain style has of its own. */
import { block, type Code } from "../../base/model/code.ts";
import { literal } from "../../base/model/literals.ts";
import {
  primitiveOf,
  type EnumModel,
  type Flags,
  type Naming,
  type Value,
} from "../../base/model/model.ts";
import { listParts } from "./flag-list.ts";
import { parseKeys } from "./parse.ts";

/** A value in a form that shows its bits. A shift would have no literal type. */
export function bitsLiteral(value: Value, { width }: Flags): string {
  if (typeof value === "string" || value <= 0) return literal(value);
  const suffix = typeof value === "bigint" ? "n" : "";
  return width <= 8 && value < 256
    ? `0b${value.toString(2).padStart(width, "0")}${suffix}`
    : `0x${value.toString(16)}${suffix}`;
}

/** The test that picks the single flags from all values. */
export function isSingle(model: EnumModel): string {
  if (primitiveOf(model) === "bigint") return "value > 0n && (value & (value - 1n)) === 0n";
  return "value !== 0 && (value & (value - 1)) === 0";
}

export function flagTests(model: EnumModel, flags: Flags, naming: Naming): Code[] {
  const { name: self } = model;
  const isBig = primitiveOf(model) === "bigint";
  const zero = isBig ? "0n" : "0";
  const known = bitsLiteral(isBig ? flags.known : Number(flags.known), flags);
  const isWhole = isBig ? "" : " && (value === (value | 0) || value === value >>> 0)";
  return [
    block(
      `isDefined(value: unknown): value is ${self}`,
      `const isBits = typeof value === "${primitiveOf(model)}"${isWhole};`,
      `return ${naming.beside("Rows")}.has(value) || (isBits && (value & ~${known}) === ${zero});`,
    ),
    block(`has(value: ${self}, flags: ${self}): boolean`, `return (flags & ~value) === ${zero};`),
  ];
}

/** The body of `tryParse`, which takes lists as the class does. */
export function parseList(model: EnumModel, naming: Naming): Code[] {
  const { name: self } = model;
  const isBig = primitiveOf(model) === "bigint";
  const find = block(
    `const find = (text: string): ${self} | undefined =>`,
    parseKeys(model),
    `const found = keys.map((key) => ${naming.beside("ByText")}.get(key));`,
    'const isValue = by.includes("value") && /^-?\\d+$/.test(text);',
    `if (isValue) found.push(${naming.global(isBig ? "BigInt" : "Number")}(text));`,
    `return found.find(${naming.beside("Info")}.isDefined);`,
  );
  return [
    [find, ";"],
    listParts(model, naming, "find(part) === undefined"),
    "const values = parts.flatMap((part) => find(part) ?? []);",
    "const isList = values.length === parts.length;",
    "return find(text) ?? (isList ? values.reduce((all, value) => all | value) : undefined);",
  ];
}
