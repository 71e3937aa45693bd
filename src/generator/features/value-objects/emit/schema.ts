/** The JSON Schema of a value object's shape. Its validator is code, and has no part in it. */
import type { Schema } from "../../../6-emit/schema/schema.ts";
import type { Item, Primitive, Property, ValueObject } from "../model/value-object.ts";

const PRIMITIVES: Readonly<Record<Primitive, Schema>> = {
  string: { type: "string" },
  number: { type: "number" },
  boolean: { type: "boolean" },
  bigint: { type: "string", pattern: "^-?[0-9]+$" },
};

export type NamedItem = Exclude<Item, { kind: "primitive" }>;

/** `schemaFor` gives the schema of an enum or another value object, or a reference to it. */
export function valueSchema(model: ValueObject, schemaFor: (item: NamedItem) => Schema): Schema {
  const head = { title: model.name, description: model.summary };
  if (model.primitive) return { ...head, ...PRIMITIVES[model.primitive] };

  const schemaOf = ({ item, depth, summary }: Property): Schema => {
    let schema = item.kind === "primitive" ? PRIMITIVES[item.primitive] : schemaFor(item);
    for (let level = 0; level < depth; level++) schema = { type: "array", items: schema };
    return summary === undefined ? schema : { ...schema, description: summary };
  };
  const required = model.properties.filter(({ isOptional }) => !isOptional).map(({ name }) => name);
  return {
    ...head,
    type: "object",
    properties: Object.fromEntries(model.properties.map((each) => [each.name, schemaOf(each)])),
    required: required.length > 0 ? required : undefined,
  };
}
