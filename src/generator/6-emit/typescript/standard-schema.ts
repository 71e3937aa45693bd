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
  /** For a class that has properties: which of them are wrong. */
  readonly issues?: Issues | undefined;
}

export interface Issues {
  /** An expression of `input`, which `read` has refused. It is empty if no one part is at fault. */
  readonly inInput: string;
  /** The private statics that it calls. */
  readonly statics: Code;
}

export function standardType({ self, naming, input }: SchemaParts): Code {
  const issue = naming.beside("Issue");
  const converter = `(options: { target: string }) => ${naming.global("Record")}<string, unknown>`;
  return paragraphs(
    block(`interface ${issue}`, "message: string;", "path: (string | number)[];"),
    block(
      `interface ${naming.beside("Standard")}`,
      "readonly version: 1;",
      "readonly vendor: string;",
      `readonly types?: { input: ${input}; output: ${self} };`,
      `validate(input: unknown): { value: ${self}; issues?: undefined } | { issues: ${issue}[] };`,
      [block("readonly jsonSchema:", `input: ${converter};`, `output: ${converter};`), ";"],
    ),
  );
}

export function standardProperty(parts: SchemaParts): Code {
  const { self, naming, schema } = parts;
  const { global } = naming;
  return paragraphs(
    [
      block(
        `static readonly "~standard": ${naming.beside("Standard")} =`,
        "version: 1,",
        'vendor: "enumsmith",',
        [validate(parts), ","],
        [
          block(
            "jsonSchema:",
            ...["input", "output"].map(
              (way) => `${way}: (options) => ${self}.#jsonSchema(options),`,
            ),
          ),
          ",",
        ],
      ),
      ";",
    ],
    assert(parts),
    parts.issues?.statics,
    block(
      `static #jsonSchema({ target }: { target: string }): ${global("Record")}<string, unknown>`,
      block(
        'if (!["draft-2020-12", "draft-07", "openapi-3.0"].includes(target))',
        `throw new ${global("RangeError")}(\`${self} has no JSON Schema for \${target}\`);`,
      ),
      code`return ${jsonCode(schema, "typescript")};`,
    ),
  );
}

function validate({ naming, read, issues }: SchemaParts): Code {
  const whole = "[{ message: error.message, path: [] }]";
  return block("validate(input)", [
    block("try", read),
    " ",
    block(
      "catch (error)",
      `if (!(error instanceof ${naming.global("RangeError")})) throw error;`,
      issues && `const issues = ${issues.inInput};`,
      `return { issues: ${issues ? `issues.length > 0 ? issues : ${whole}` : whole} };`,
    ),
  ]);
}

/**
 * tRPC asks a class for `assert`, then `parse`, then `create`, and only then for `~standard`.
 * Those two read something other than JSON, so `assert` has to be there to come first.
 */
function assert({ self, naming }: SchemaParts): Code {
  const { global } = naming;
  return lines(
    "/** Reads what `~standard` reads, or throws its issues. tRPC calls this. */",
    block(
      `static ${naming.static("assert")}(input: unknown): ${self}`,
      `const result = ${self}["~standard"].validate(input);`,
      "if (!result.issues) return result.value;",
      `const error = new ${global("RangeError")}(result.issues.map(({ message }) => message).join("; "));`,
      `throw ${global("Object")}.assign(error, result);`,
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
