/** Standard Schema and Standard JSON Schema, version 1. The types are spelled out, to need no import. */
import { block, code, lines, paragraphs, type Code } from "../../base/model/code.ts";
import type { Naming } from "../../base/model/model.ts";
import { jsonCode } from "../schema/json-code.ts";
import { schemaOf, type Schema } from "../schema/schema.ts";
import type { ClassContext } from "./context.ts";

/** What a class needs in order to be a schema. */
export interface SchemaParts {
  readonly self: string;
  readonly naming: Naming;
  /** The type of what it reads. */
  readonly input: string;
  /** Statements that return `{ value }` for `input`, or throw. */
  readonly read: Code;
  /** It must mean the same in JSON Schema 7, 2020-12 and OpenAPI 3.0. */
  readonly schema: Schema;
}

export function standardType({ self, naming, input }: SchemaParts): Code {
  const converter = "(options: { target: string }) => Record<string, unknown>";
  return block(
    `interface ${naming.beside("Standard")}`,
    "readonly version: 1;",
    "readonly vendor: string;",
    `readonly types?: { input: ${input}; output: ${self} };`,
    `validate(input: unknown): { value: ${self}; issues?: undefined } | { issues: { message: string }[] };`,
    [block("readonly jsonSchema:", `input: ${converter};`, `output: ${converter};`), ";"],
  );
}

export function standardProperty({ self, naming, read, schema }: SchemaParts): Code {
  const { global } = naming;
  const error = global("RangeError");
  const attempt = [
    block("try", read),
    " ",
    block(
      "catch (error)",
      `if (error instanceof ${error}) return { issues: [{ message: error.message }] };`,
      "throw error;",
    ),
  ];
  return paragraphs(
    [
      block(
        `static readonly "~standard": ${naming.beside("Standard")} =`,
        "version: 1,",
        'vendor: "enumsmith",',
        [block("validate(input)", attempt), ","],
        `jsonSchema: { input: ${self}.#jsonSchema, output: ${self}.#jsonSchema },`,
      ),
      ";",
    ],
    block(
      "static #jsonSchema({ target }: { target: string }): Record<string, unknown>",
      block(
        'if (!["draft-2020-12", "draft-07", "openapi-3.0"].includes(target))',
        `throw new ${error}(\`${self} has no JSON Schema for \${target}\`);`,
      ),
      code`return ${jsonCode(schema, "typescript")};`,
    ),
  );
}

/** `undefined` unless the enum has `@include schema`. */
export function enumSchemaParts(context: ClassContext, wire: string): SchemaParts | undefined {
  const { self, model, naming, own } = context;
  if (!model.included.has("schema")) return undefined;
  const read = lines(
    model.members.length > 0 && `if (input instanceof ${self}) return { value: input };`,
    "// In a URL or a form, numbers arrive as text.",
    `return { value: typeof input === "string" ? ${own("fromKey")}(input) : ${own("fromJSON")}(input) };`,
  );
  const input = [...new Set([...wire.split(" | "), "string", self])].join(" | ");
  const schema = { ...schemaOf(model, context, "enum"), $comment: undefined };
  return { self, naming, input, read, schema };
}
