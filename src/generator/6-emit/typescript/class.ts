/** The class style: one frozen instance for each member. What the user wrote comes first. */
import { block, lines, list, paragraphs, traced, type Code } from "../../base/model/code.ts";
import { access, classKey, literal, valueLiteral } from "../../base/model/literals.ts";
import type { Additions, Entry, EnumModel, Naming } from "../../base/model/model.ts";
import { constructorOf } from "./class-constructor.ts";
import { memberContextOf, type MemberContext } from "./class-context.ts";
import { getters, properties } from "./class-fields.ts";
import { indexes, indexMakers, valueList } from "./class-indexes.ts";
import { wireType } from "./class-json.ts";
import { fieldLookups, lookups, refusal } from "./class-lookups.ts";
import { builtInMethods, guards, methods } from "./class-methods.ts";
import { specOf, specType } from "./class-spec.ts";
import { commentLines, entryLine, withComments } from "./comments.ts";
import { enumColumns, enumColumnTypes } from "./enum-columns.ts";
import { emitFlags } from "./flags.ts";
import { parseOptionsType } from "./parse.ts";
import { pureCall, pureValue } from "./pure.ts";
import { enumSchemaParts, standardProperty, standardType } from "./standard-schema.ts";

export function emitClass(model: EnumModel, additions: Additions, naming: Naming): Code {
  if (model.flags) return emitFlags(model, model.flags, additions, naming);
  const context = memberContextOf(model, additions, naming);
  const schema = enumSchemaParts(context, wireType(context));
  const members = lines(
    ...model.entries.map((entry) => member(entry, context)),
    commentLines(model.closingComments),
  );
  const body = paragraphs(
    (model.used ? lines : paragraphs)(members, valueList(context)),
    properties(context),
    constructorOf(context),
    getters(context),
    methods(context),
    guards(context),
    // The user's constants may look a member up.
    context.statics.length > 0 && paragraphs(indexes(context), ...context.statics),
    builtInMethods(context),
    context.statics.length === 0 && indexes(context),
    lookups(context),
    fieldLookups(context),
    schema && standardProperty(schema),
    enumColumns(context),
    indexMakers(context),
    refusal(context),
  );
  const head = `${naming.exported}class ${model.name}${context.types.parameter}`;
  return paragraphs(
    withComments(model.comments, block(traced(model.nameSpan, head), body)),
    specType(context),
    context.types.declarations,
    context.has("ParseOptions") && parseOptionsType(naming),
    schema && standardType(schema),
    enumColumnTypes(context),
  );
}

function member(entry: Entry, context: MemberContext): Code {
  const { self, types } = context;
  const { name } = entry.member;
  const value = valueLiteral(entry.member);
  const call = list("(", [literal(name), value, specOf(entry.member, context)], ")");
  const instance =
    entry.name === name
      ? pureCall(context, [`new ${self}`, call])
      : pureValue(context, self + access(name));
  const type = types.parameter ? `${self}<${literal(name)}>` : self;
  return entryLine(entry, [`static readonly ${classKey(entry.name)}: ${type} = `, instance, ";"]);
}
