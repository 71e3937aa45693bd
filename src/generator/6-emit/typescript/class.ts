/** The class style: one frozen instance for each member. */
import { block, lines, list, paragraphs, traced, type Code } from "../../base/model/code.ts";
import { access, classKey, key, literal, valueLiteral } from "../../base/model/literals.ts";
import type { Additions, Entry, EnumModel, Naming } from "../../base/model/model.ts";
import { constructorOf } from "./class-constructor.ts";
import { getters, properties } from "./class-fields.ts";
import { indexes, valueIndexOf } from "./class-indexes.ts";
import { wireType } from "./class-json.ts";
import { fieldLookups, lookups, refusal } from "./class-lookups.ts";
import { builtInMethods, guards, methods } from "./class-methods.ts";
import { UNKNOWN_NAME } from "./class-open.ts";
import { specOf, specType } from "./class-spec.ts";
import { commentLines, entryLine, withComments } from "./comments.ts";
import { contextOf, type ClassContext } from "./context.ts";
import { enumColumns, enumColumnTypes } from "./enum-columns.ts";
import { emitFlags } from "./flags.ts";
import { parseOptionsType } from "./parse.ts";
import { pureCall, pureValue } from "./pure.ts";
import { enumSchemaParts, standardProperty, standardType } from "./standard-schema.ts";

export function emitClass(model: EnumModel, additions: Additions, naming: Naming): Code {
  if (model.flags) return emitFlags(model, model.flags, additions, naming);
  const context = contextOf({ ...model, used: undefined }, additions, naming, {});
  const names = naming.beside("Name");
  const parameter = `out ${naming.typeParameter} extends ${names} = ${names}`;
  const schema = enumSchemaParts(context, wireType(context));
  const body = paragraphs(
    indexes(context),
    lines(
      ...model.entries.map((entry) => member(entry, context)),
      commentLines(model.closingComments),
    ),
    lists(context),
    schema && standardProperty(schema),
    enumColumns(context),
    properties(context),
    constructorOf(context),
    lookups(context),
    fieldLookups(context),
    ...context.statics,
    refusal(context),
    getters(context),
    methods(context),
    guards(context),
    builtInMethods(context),
  );
  const head = traced(model.nameSpan, `${naming.exported}class ${model.name}<${parameter}>`);
  return paragraphs(
    types(context),
    specType(context),
    schema && standardType(schema),
    enumColumnTypes(context),
    withComments(model.comments, block(head, body)),
  );
}

function types(context: ClassContext): Code {
  const { model, naming } = context;
  const values = model.members.map((each) => `${key(each.name)}: ${valueLiteral(each)}`);
  if (model.isOpen) values.push(`${UNKNOWN_NAME}: ${wireType(context)}`);
  return lines(
    [`type ${naming.beside("Values")} = `, list("{", values, "}", ";"), ";"],
    `${naming.exportedBeside}type ${naming.beside("Name")} = keyof ${naming.beside("Values")};`,
    context.has("parse") && parseOptionsType(naming),
  );
}

function member(entry: Entry, context: ClassContext): Code {
  const { self } = context;
  const { name } = entry.member;
  const value = valueLiteral(entry.member);
  const call = list("(", [literal(name), value, specOf(entry.member, context)], ")");
  const instance =
    entry.name === name
      ? pureCall(context, [`new ${self}`, call])
      : pureValue(context, self + access(name));
  const declaration = `static readonly ${classKey(entry.name)}: ${self}<${literal(name)}> = `;
  return entryLine(entry, [declaration, instance, ";"]);
}

function lists(context: ClassContext): Code {
  const { self, naming, has, own } = context;
  const frozen = (name: string, type: string, items: string): Code => [
    `static readonly ${naming.static(name)}: readonly ${type}[] = `,
    pureValue(context, [`${naming.global("Object")}.freeze`, list("(", [items], ")")]),
    ";",
  ];
  return lines(
    frozen("values", self, `[...${valueIndexOf(context).all}]`),
    has("names") &&
      frozen("names", naming.beside("Name"), `${own("values")}.map(({ name }) => name)`),
  );
}
