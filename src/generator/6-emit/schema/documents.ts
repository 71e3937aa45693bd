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
  const $defs = schemasOf(enums, others, "#/$defs/", (name) => name);
  const [only, other] = Object.keys($defs);
  const $ref = only !== undefined && other === undefined ? `#/$defs/${encodeURI(only)}` : undefined;
  const $schema = "https://json-schema.org/draft/2020-12/schema";
  return [jsonCode({ $schema, $ref, $defs }, "json"), "\n"];
}

export function emitOpenApi(enums: readonly Described[], others: readonly NamedSchema[]): Code {
  const info = { title: "Enums", version: "1.0.0" };
  const schemas = schemasOf(enums, others, "#/components/schemas/", componentKey);
  const document = { openapi: "3.1.0", info, components: { schemas } };
  return [jsonCode(document, "json"), "\n"];
}

/** OpenAPI allows only ASCII letters, digits, `.`, `-` and `_`. The `title` keeps the real name. */
function componentKey(name: string): string {
  return name
    .replaceAll("ß", "ss")
    .normalize("NFKD")
    .replace(/(?<=[a-z])\p{M}+/giu, "")
    .replace(/[^\w.-]/gu, (char) => `u${char.codePointAt(0)!.toString(16).padStart(4, "0")}`);
}

function schemasOf(
  enums: readonly Described[],
  others: readonly NamedSchema[],
  at: string,
  keyOf: (name: string) => string,
): Schema {
  const listed = enums.filter(({ model }) => !model.omitted.has("json"));
  const keys = uniqueKeys(
    [
      ...others.map(({ name }): Named => [name, name]),
      ...listed.map((each): Named => [each, each.model.name]),
    ],
    keyOf,
  );
  const own = ({ model, additions }: Described): Schema =>
    schemaOf(model, additions, model.schemaForm);
  const refer = (to: Described | string): Schema =>
    typeof to === "string" || keys.has(to) ? { $ref: at + encodeURI(keys.get(to)!) } : own(to);
  return Object.fromEntries([
    ...listed.map((each) => [keys.get(each)!, own(each)] as const),
    ...others.map(({ name, schema }) => [keys.get(name)!, schema(refer)] as const),
  ]);
}

type Named = readonly [subject: Described | string, name: string];

/**
 * Enums in different namespaces may share a name, and different names a key. The later ones get a
 * number, and a name that had to change counts as later.
 */
function uniqueKeys(
  all: readonly Named[],
  keyOf: (name: string) => string,
): Map<Described | string, string> {
  const changes = ([, name]: Named): number => Number(keyOf(name) !== name);
  const keys = new Map<Described | string, string>();
  const taken = new Set<string>();
  for (const [subject, name] of [...all].sort((a, b) => changes(a) - changes(b))) {
    let key = keyOf(name);
    for (let count = 2; taken.has(key); count++) key = `${keyOf(name)}${count}`;
    taken.add(key);
    keys.set(subject, key);
  }
  return keys;
}
