/** A value object's class. Every instance comes from `#make`, which holds the only `new`. */
import { columnProperties, columnTypes } from "../../../6-emit/typescript/columns.ts";
import { withComments } from "../../../6-emit/typescript/comments.ts";
import { standardProperty, standardType } from "../../../6-emit/typescript/standard-schema.ts";
import {
  block,
  code,
  indented,
  joined,
  lines,
  paragraphs,
  traced,
  type Code,
} from "../../../base/model/code.ts";
import { compositeParts } from "./composite.ts";
import { jsonType, plainType, type ValueContext } from "./context.ts";
import { columnParts, schemaParts } from "./edges.ts";
import { singleParts } from "./single.ts";

/** What differs between a class around one primitive and a class with properties. */
export interface Parts {
  /** What `create` calls its parameter. */
  readonly parameter: string;
  readonly types: Code;
  readonly fields: Code;
  readonly assignments: Code;
  /** The bodies of three statics. */
  readonly make: Code;
  readonly fromJSON: Code;
  readonly fromKey: Code;
  /** The private statics that those call. */
  readonly support: Code;
  /** Together they say that `this` equals `other`. */
  readonly equalities: readonly string[];
  readonly methods: Code;
  /** What `toKey`, `toString` and `toJSON` return. */
  readonly key: Code;
  readonly text: Code;
  readonly json: Code;
}

export function emitValueObject(context: ValueContext): Code {
  const { self, model, naming } = context;
  const parts = model.primitive ? singleParts(model.primitive, context) : compositeParts(context);
  const schema = schemaParts(context);
  const columns = columnParts(context);
  const body = paragraphs(
    `static readonly #token = ${naming.global("Symbol")}();`,
    schema && standardProperty(schema),
    columnProperties(columns),
    lines(parts.fields, "readonly #brand = true;"),
    constructorOf(parts, context),
    statics(parts, context),
    methods(parts, context),
  );
  const head = traced(model.nameSpan, `${naming.exported}class ${self}`);
  return paragraphs(
    parts.types,
    schema && standardType(schema),
    columnTypes(columns),
    withComments(model.comments, block(head, body)),
  );
}

function constructorOf(parts: Parts, { self, model, naming }: ValueContext): Code {
  return block(
    `private constructor(token: symbol, ${parts.parameter}: ${plainType(model, naming)})`,
    `if (token !== ${self}.#token) throw new ${naming.global("TypeError")}("Use ${self}.create");`,
    parts.assignments,
    `${naming.global("Object")}.freeze(this);`,
  );
}

function statics(parts: Parts, { self, model, naming }: ValueContext): Code {
  const { parameter } = parts;
  const typed = `${parameter}: ${plainType(model, naming)}`;
  const made = `const made = ${self}.#make(${parameter});`;
  return paragraphs(
    block(
      `static create(${typed}): ${self}`,
      made,
      `if (typeof made === "string") throw new ${naming.global("RangeError")}(\`Invalid ${self}: \${made}\`);`,
      "return made;",
    ),
    block(
      `static tryCreate(${typed}): ${self} | undefined`,
      made,
      'return typeof made === "string" ? undefined : made;',
    ),
    lines(
      "/** Why `create` would refuse the input, or `undefined` if it would not. */",
      block(
        "static validate(input: unknown): string | undefined",
        `const made = ${self}.#make(input);`,
        'return typeof made === "string" ? made : undefined;',
      ),
    ),
    lines(
      "/** Reads what `toJSON` wrote, or a copy that `structuredClone` made. */",
      block(`static fromJSON(json: unknown): ${self}`, parts.fromJSON),
    ),
    block(`static fromKey(key: string): ${self}`, parts.fromKey),
    block(
      `static is(input: unknown): input is ${self}`,
      'return typeof input === "object" && input !== null && #brand in input;',
    ),
    lines(
      "/** An instance, or the reason why there can be none. */",
      block(`static #make(input: unknown): ${self} | string`, parts.make),
    ),
    parts.support,
  );
}

function methods(parts: Parts, { self, model, naming }: ValueContext): Code {
  const tests = [`${self}.is(other)`, ...parts.equalities];
  const inline = tests.join(" && ");
  const areEqual =
    inline.length < 88 ? inline : ["(", indented(["\n", joined(tests, " &&\n")]), "\n)"];
  return paragraphs(
    block(`equals(other: ${self} | null | undefined): boolean`, code`return ${areEqual};`),
    parts.methods,
    lines(
      "/** The same text for equal instances, and for no others: a key for a `Map` or a `Set`. */",
      block("toKey(): string", code`return ${parts.key};`),
    ),
    block("toString(): string", code`return ${parts.text};`),
    block(`toJSON(): ${jsonType(model, naming)}`, code`return ${parts.json};`),
  );
}
