/** Whole documents, with one schema for each enum. */
import type { Code } from "../code.ts";
import type { Described } from "../targets.ts";
import { jsonCode } from "./json-code.ts";
import { schemaOf, type Schema } from "./schema.ts";

export function emitJsonSchema(enums: readonly Described[]): Code {
  const $defs = schemasOf(enums);
  const [only, other] = Object.keys($defs);
  const $ref = only !== undefined && other === undefined ? `#/$defs/${encodeURI(only)}` : undefined;
  const $schema = "https://json-schema.org/draft/2020-12/schema";
  return [jsonCode({ $schema, $ref, $defs }, "json"), "\n"];
}

export function emitOpenApi(enums: readonly Described[]): Code {
  const info = { title: "Enums", version: "1.0.0" };
  const document = { openapi: "3.1.0", info, components: { schemas: schemasOf(enums) } };
  return [jsonCode(document, "json"), "\n"];
}

/** Enums in different namespaces may share a name. The later ones get a number. */
function schemasOf(enums: readonly Described[]): Schema {
  const schemas = new Map<string, Schema>();
  for (const { model, additions } of enums.filter(({ model }) => !model.omitted.has("json"))) {
    let name = model.name;
    for (let count = 2; schemas.has(name); count++) name = `${model.name}${count}`;
    schemas.set(name, schemaOf(model, additions, model.schemaForm));
  }
  return Object.fromEntries(schemas);
}
