/** How members and flag sets are stored in columns. */
import { block, lines, paragraphs, type Code } from "../../base/model/code.ts";
import { primitiveOf, type EnumModel } from "../../base/model/model.ts";
import { columnProperties, columnTypes, type ColumnParts, type Mapping } from "./columns.ts";
import type { ClassContext } from "./context.ts";

export function hasColumns({ included }: EnumModel): boolean {
  return included.has("drizzle") || included.has("typeorm");
}

/** The parts of a class that its column mappings call. */
export function neededByColumns(model: EnumModel): string[] {
  if (!hasColumns(model)) return [];
  return model.flags
    ? ["parse", "fromValue"]
    : ["fromName", "fromValue", ...(model.isOpen ? ["fromJSON"] : [])];
}

export function enumColumnTypes(context: ClassContext): Code {
  return columnTypes(partsOf(context));
}

export function enumColumns(context: ClassContext): Code {
  if (!hasColumns(context.model)) return undefined;
  const parts = partsOf(context);
  const reads = parts.mappings.some(({ read }) => read.includes(".#fromColumn("));
  return paragraphs(columnProperties(parts), reads && fromColumn(context));
}

function partsOf(context: ClassContext): ColumnParts {
  const { self, model, naming, has, own } = context;
  // An unknown instance has only the half that JSON holds.
  const lacks = model.isOpen && !model.flags && (model.json === "name" ? "byValue" : "byName");
  const mappings = [byValue(context), byName(context)].filter(({ name }) => name !== lacks);
  const members = !model.flags && !model.isOpen && has("toJSON") ? own("values") : undefined;
  return { self, naming, included: model.included, mappings, members };
}

function byValue({ self, model, naming, own }: ClassContext): Mapping {
  const name = "byValue";
  const primitive = model.flags?.isWide ? "bigint" : primitiveOf(model);
  const read =
    primitive === "string"
      ? `${own("fromValue")}(${naming.global("String")}(stored))`
      : `${self}.#fromColumn(stored)`;
  if (primitive !== "number") {
    // Beyond 64 bits, only text keeps every digit in every database.
    const write = primitive === "string" ? "item.value" : "`${item.value}`";
    return { name, sql: "text", stored: "string", write, read };
  }
  const values = model.members.map(({ value }) => Number(value));
  const isSmall = values.every((value) => value === (value | 0)) && !(model.flags && model.isOpen);
  const sql = isSmall
    ? "integer"
    : values.every(Number.isSafeInteger)
      ? "bigint"
      : "double precision";
  return { name, sql, stored: "number", write: "item.value", read };
}

function byName({ model, naming, own }: ClassContext): Mapping {
  const reader = model.flags ? "parse" : model.isOpen ? "fromJSON" : "fromName";
  const read = `${own(reader)}(${naming.global("String")}(stored))`;
  return { name: "byName", sql: "text", stored: "string", write: "item.toString()", read };
}

function fromColumn({ self, model, naming, own }: ClassContext): Code {
  const { global } = naming;
  const primitive = model.flags?.isWide ? "bigint" : primitiveOf(model);
  const text = `const text = ${global("String")}(stored);`;
  const value =
    primitive === "bigint"
      ? `/^-?\\d+$/.test(text) ? ${global("BigInt")}(text) : (stored as bigint)`
      : `\`\${${global("Number")}(text)}\` === text ? ${global("Number")}(text) : (stored as number)`;
  const isMixed = primitive.includes("|");
  return lines(
    "/** Drivers return a number as a number, a bigint or text. */",
    block(
      `static #fromColumn(stored: unknown): ${self}`,
      text,
      `return ${isMixed ? `${self}.#byValue.get(text) ?? ` : ""}${own("fromValue")}(${value});`,
    ),
  );
}
