/** Whole documents, with one schema for each enum and value object. */
import type { Code } from "../../base/model/code.ts";
import type { Described } from "../../base/model/model.ts";
import { jsonCode } from "./json-code.ts";
import { schemaOf, type Schema } from "./schema.ts";

/** A schema other than an enum's. It may refer to an enum, or by name to another like itself. */
export interface NamedSchema {
  readonly name: string;
  schema(refer: (to: Described | string) => Schema): Schema;
}

export function emitJsonSchema(enums: readonly Described[], others: readonly NamedSchema[]): Code {
  const $defs = schemasOf(enums, others, "#/$defs/");
  const [only, other] = Object.keys($defs);
  const $ref = only !== undefined && other === undefined ? `#/$defs/${encodeURI(only)}` : undefined;
  const $schema = "https://json-schema.org/draft/2020-12/schema";
  return [jsonCode({ $schema, $ref, $defs }, "json"), "\n"];
}

export function emitOpenApi(enums: readonly Described[], others: readonly NamedSchema[]): Code {
  const info = { title: "Enums", version: "1.0.0" };
  const schemas = schemasOf(enums, others, "#/components/schemas/");
  const document = { openapi: "3.1.0", info, components: { schemas } };
  return [jsonCode(document, "json"), "\n"];
}

/** Enums in different namespaces may share a name. The later ones get a number. */
function schemasOf(
  enums: readonly Described[],
  others: readonly NamedSchema[],
  at: string,
): Schema {
  const schemas = new Map<string, Schema>();
  const names = new Map<Described, string>();
  const isTaken = (name: string): boolean =>
    schemas.has(name) || others.some((other) => other.name === name);
  const own = ({ model, additions }: Described): Schema =>
    schemaOf(model, additions, model.schemaForm);
  for (const each of enums.filter(({ model }) => !model.omitted.has("json"))) {
    let { name } = each.model;
    for (let count = 2; isTaken(name); count++) name = `${each.model.name}${count}`;
    schemas.set(name, own(each));
    names.set(each, name);
  }
  const refer = (to: Described | string): Schema => {
    if (typeof to === "string") return { $ref: at + encodeURI(to) };
    const name = names.get(to);
    return name === undefined ? own(to) : refer(name);
  };
  for (const { name, schema } of others) schemas.set(name, schema(refer));
  return Object.fromEntries(schemas);
}
