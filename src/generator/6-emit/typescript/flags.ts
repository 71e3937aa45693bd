/** The flag-set class. A set that has a name is always the same object; others are made as needed. */
import { block, isPresent, lines, paragraphs, traced, type Code } from "../../base/model/code.ts";
import { literal } from "../../base/model/literals.ts";
import type { Additions, EnumModel, Flags, Naming } from "../../base/model/model.ts";
import { getters } from "./class-fields.ts";
import { fieldLookups, refusal } from "./class-lookups.ts";
import { methods } from "./class-methods.ts";
import { specType } from "./class-spec.ts";
import { withComments } from "./comments.ts";
import { enumColumns, enumColumnTypes } from "./enum-columns.ts";
import { caches, stepType, wideHelpers } from "./flags-caches.ts";
import { constructorOf, makers, properties, valueGetter } from "./flags-constructor.ts";
import { flagsContextOf, type FlagsContext } from "./flags-context.ts";
import { fromId, idDigits, toId } from "./flags-id.ts";
import { lookups, nameIndex, valueChecks } from "./flags-lookups.ts";
import { members, namedIndex } from "./flags-members.ts";
import { accessors, conversions, operations } from "./flags-operations.ts";
import { textIndex } from "./flags-parse.ts";
import { fromKey, toKey } from "./keys.ts";
import { parseOptionsType } from "./parse.ts";
import { enumSchemaParts, standardProperty, standardType } from "./standard-schema.ts";

export function emitFlags(
  model: EnumModel,
  flags: Flags,
  additions: Additions,
  naming: Naming,
): Code {
  const context = flagsContextOf(model, flags, additions, naming);
  const schema = enumSchemaParts(
    context,
    model.json === "name" ? `${context.nameType}[]` : "number",
  );
  const state = lines(
    namedIndex(context),
    nameIndex(context),
    textIndex(context),
    idDigits(context),
    caches(context),
  );
  // The user's statics may work out sets as the class is made, and the indexes must be there by then.
  const hasStatics = context.statics.some(isPresent);
  const body = paragraphs(
    members(context),
    properties(context),
    constructorOf(context),
    getters(context),
    methods(context),
    hasStatics && state,
    fieldLookups(context),
    ...context.statics,
    valueGetter(context),
    accessors(context),
    operations(context),
    conversions(context),
    toKey(context),
    toId(context),
    lookups(context),
    fromKey(context),
    fromId(context),
    !hasStatics && state,
    schema && standardProperty(schema),
    enumColumns(context),
    makers(context),
    wideHelpers(context),
    valueChecks(context),
    refusal(context),
  );
  const head = traced(model.nameSpan, `${naming.exported}class ${model.name}`);
  return paragraphs(
    withComments(model.comments, block(head, body)),
    specType(context),
    lines(
      context.has("Name") && namesType(context),
      context.has("ParseOptions") && parseOptionsType(naming),
      stepType(context),
    ),
    schema && standardType(schema),
    enumColumnTypes(context),
  );
}

function namesType({ model, naming }: FlagsContext): Code {
  const head = `${naming.exportedBeside}type ${naming.beside("Name")} =`;
  const names = model.members.map(({ name }) => literal(name));
  const line = `${head} ${names.join(" | ") || "never"};`;
  return line.length <= 100 ? line : `${head}${names.map((name) => `\n  | ${name}`).join("")};`;
}
