/** The flag-set class. A set that has a name is always the same object; others are made as needed. */
import { block, lines, paragraphs, traced, type Code } from "../../base/model/code.ts";
import { literal } from "../../base/model/literals.ts";
import {
  hasDescriptions,
  hasDisplayNames,
  type Additions,
  type EnumModel,
  type Flags,
  type Naming,
} from "../../base/model/model.ts";
import { fieldProperties, getters } from "./class-fields.ts";
import { fieldLookups, refusal } from "./class-lookups.ts";
import { methods } from "./class-methods.ts";
import { specType } from "./class-spec.ts";
import { withComments } from "./comments.ts";
import { enumColumns, enumColumnTypes } from "./enum-columns.ts";
import { constructorOf, makers } from "./flags-constructor.ts";
import { flagsContextOf, type FlagsContext } from "./flags-context.ts";
import { fromId, idDigits, toId } from "./flags-id.ts";
import { lookups, valueChecks } from "./flags-lookups.ts";
import { members } from "./flags-members.ts";
import { accessors, conversions, operations } from "./flags-operations.ts";
import { fromKey, toKey } from "./keys.ts";
import { parseOptionsType, TEXT_INDEX_COMMENT } from "./parse.ts";
import { enumSchemaParts, standardProperty, standardType } from "./standard-schema.ts";

export function emitFlags(
  model: EnumModel,
  flags: Flags,
  additions: Additions,
  naming: Naming,
): Code {
  const context = flagsContextOf(model, flags, additions, naming);
  const wire = model.json === "name" ? `${naming.beside("Name")}[]` : "number";
  const schema = enumSchemaParts(context, wire);
  const body = paragraphs(
    indexes(context),
    members(context),
    schema && standardProperty(schema),
    enumColumns(context),
    properties(context),
    constructorOf(context),
    lookups(context),
    fromKey(context),
    fromId(context),
    fieldLookups(context),
    ...context.statics,
    makers(context),
    valueChecks(context),
    refusal(context),
    accessors(context),
    getters(context),
    methods(context),
    operations(context),
    conversions(context),
    toKey(context),
    toId(context),
  );
  const head = traced(model.nameSpan, `${naming.exported}class ${model.name}`);
  return paragraphs(
    lines(namesType(context), context.has("parse") && parseOptionsType(naming)),
    specType(context),
    schema && standardType(schema),
    enumColumnTypes(context),
    withComments(model.comments, block(head, body)),
  );
}

function namesType({ model, naming }: FlagsContext): Code {
  const head = `${naming.exportedBeside}type ${naming.beside("Name")} =`;
  const names = model.members.map(({ name }) => literal(name));
  const line = `${head} ${names.join(" | ") || "never"};`;
  return line.length <= 100 ? line : `${head}${names.map((name) => `\n  | ${name}`).join("")};`;
}

function indexes(context: FlagsContext): Code {
  const { self, naming, flags, has } = context;
  const map = naming.global("Map");
  return lines(
    `static readonly #named = new ${map}<${flags.isWide ? "number | bigint" : "number"}, ${self}>();`,
    has("parse") && TEXT_INDEX_COMMENT,
    has("parse") && `static readonly #byText = new ${map}<string, ${self}>();`,
    idDigits(context),
  );
}

function properties(context: FlagsContext): Code {
  const { model, naming, flags } = context;
  return lines(
    "/** Only a flag or a named combination has a name. */",
    `readonly name: ${naming.beside("Name")} | undefined;`,
    !flags.isWide && "readonly value: number;",
    "/** The position of a single flag. */",
    "readonly bit: number | undefined;",
    flags.isWide && [
      "// A single flag keeps no bigint, so that n flags do not take memory quadratic in n.\n",
      "private readonly mask: bigint | undefined;",
    ],
    hasDisplayNames(model) && "readonly displayName: string | undefined;",
    hasDescriptions(model) && "readonly description: string | undefined;",
    fieldProperties(context),
    flags.isWide && "#digits: string | undefined;",
  );
}
