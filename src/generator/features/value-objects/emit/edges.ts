/** What `@include` adds: a Standard Schema, and column mappings. */
import { schemaOf, type Schema } from "../../../6-emit/schema/schema.ts";
import type { ColumnParts, Mapping } from "../../../6-emit/typescript/columns.ts";
import type { SchemaParts } from "../../../6-emit/typescript/standard-schema.ts";
import { lines } from "../../../base/model/code.ts";
import { withNested } from "../model/value-object.ts";
import { jsonType, type ValueContext } from "./context.ts";
import { issuesOf } from "./issues.ts";
import { valueSchema, type NamedItem } from "./schema.ts";

export function schemaParts(context: ValueContext): SchemaParts | undefined {
  const { self, model, naming, all } = context;
  if (!isSchema(context)) return undefined;
  const inline = (item: NamedItem): Schema => {
    if (item.kind === "valueObject")
      return valueSchema(
        all.find(({ name }) => name === item.name)!,
        inline,
      );
    const held = context.enumAt(item.position);
    return { ...schemaOf(held.model, held.additions, "enum"), $comment: undefined };
  };
  const readsText = model.primitive === "number" || model.primitive === "boolean";
  const read = lines(
    `if (${self}.is(input)) return { value: input };`,
    readsText && `// In a URL or a form, ${model.primitive}s arrive as text.`,
    readsText && `if (typeof input === "string") return { value: ${self}.fromKey(input) };`,
    `return { value: ${self}.fromJSON(input) };`,
  );
  const input = [jsonType(model, naming), readsText && "string", self].filter(Boolean).join(" | ");
  const issues = model.primitive ? undefined : issuesOf(context);
  return { self, naming, input, read, schema: valueSchema(model, inline), issues };
}

/** A schema asks the objects that it holds which of their properties are wrong. */
function isSchema({ model, all }: ValueContext): boolean {
  if (model.primitive) return model.included.has("schema");
  return all.some((each) => each.included.has("schema") && withNested(each, all).includes(model));
}

export function columnParts(context: ValueContext): ColumnParts {
  const { self, naming, model } = context;
  const mappings = [{ name: "byValue", ...storage(context) }];
  return { self, naming, included: model.included, mappings };
}

function storage({ self, model, naming }: ValueContext): Omit<Mapping, "name"> {
  // Drivers return a number as a number, a bigint or text.
  const fromText = `${self}.fromKey(${naming.global("String")}(stored))`;
  const asKey = { sql: "text", stored: "string", write: "item.toKey()" };
  switch (model.primitive) {
    case "string":
      return { ...asKey, write: "item.value", read: `${self}.fromJSON(stored)` };
    case "number":
      return { sql: "double precision", stored: "number", write: "item.value", read: fromText };
    case "boolean":
      return { sql: "integer", stored: "number", write: "(item.value ? 1 : 0)", read: fromText };
    default:
      return { ...asKey, read: fromText };
  }
}
