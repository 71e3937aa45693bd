/** One `enum`: its members, its constructor and its body. */
import { block, lines, paragraphs, traced, type Code } from "../../base/model/code.ts";
import type { Entry } from "../../base/model/model.ts";
import { allOf, commentsOf, hasDeprecated, plainComments } from "../jvm/comments.ts";
import { BIG_INTEGER, spellingOf } from "../jvm/constants.ts";
import type { EnumContext } from "../jvm/context.ts";
import { jsonValue } from "../jvm/jackson.ts";
import { filled, spaced, type Declared } from "../jvm/layout.ts";
import { identifierOf } from "../jvm/plan.ts";
import { armsOf, sampleOf, type Property } from "../jvm/properties.ts";
import { NO_ROUTINES, type WrittenRoutines } from "../jvm/routines.ts";
import { preamble } from "./comments.ts";
import { call, returning } from "./layout.ts";
import { literal, typeText } from "./literals.ts";
import { writeRoutines } from "./routines.ts";
import { keyText, staticFields, staticMethods } from "./statics.ts";

export function enumClass(context: EnumContext): Code {
  const { self, model, entries, properties, planOf, library } = context;
  const routines = context.set ? NO_ROUTINES : writeRoutines(context);
  const members = entries.map((entry, at) =>
    member(entry, routines.overridesOf(entry.name), at < entries.length - 1 ? "," : ";", context),
  );
  const others = properties.flatMap(({ type }) => sampleOf(type) ?? []).map(planOf);
  return lines(
    preamble(allOf(model.comments), context),
    others.some((other) => other.model !== model && hasDeprecated(other)) &&
      `@${library("SuppressWarnings")}("deprecation")`,
    block(
      traced(model.nameSpan, `public enum ${self}`),
      paragraphs(
        lines(members.length > 0 ? spaced(members) : ";", plainComments(model.closingComments)),
        classBody(routines, context),
      ),
    ),
  );
}

function member(entry: Entry, overrides: Code[], end: string, context: EnumContext): Declared {
  const { own, properties, set } = context;
  const items = properties.flatMap((property): Code[] => {
    const { type, values, field, isStored } = property;
    if (!isStored) return [];
    const spelling = property === own.key && !set && spellingOf(entry.member, type);
    const text = spelling || literal(values.get(entry.member) ?? null, type, context);
    const cell = field?.cells.get(entry.member);
    return [cell ? traced(cell.span, text) : text];
  });
  const above = preamble(commentsOf(entry, context), context);
  const made = call(identifierOf(context, entry.member), items);
  const declaration = overrides.length > 0 ? block(made, paragraphs(...overrides)) : made;
  return {
    above,
    code: [traced(entry.span, lines(above, declaration)), end],
    isSetOff: entry.isSetOff,
  };
}

/** All that follows the members. */
function classBody(routines: WrittenRoutines, context: EnumContext): Code {
  const { self, properties } = context;
  const stored = properties.filter(({ isStored }) => isStored);
  const declared = stored.map(({ name, type }) => `${typeText(type, context)} ${name}`);
  return paragraphs(
    routines.constants,
    staticFields(context),
    lines(...declared.map((each) => `private final ${each};`)),
    block(call(self, declared), ...stored.map(({ name }) => `this.${name} = ${name};`)),
    ...properties.map((each) => !each.isPrivate && accessor(each, context)),
    flagValue(context),
    ...routines.methods,
    toJson(context),
    staticMethods(context),
    ...routines.statics,
  );
}

function accessor(property: Property, context: EnumContext): Code {
  const { name, type, comments, span, isStored } = property;
  const head = `public ${typeText(type, context)} ${property.accessor}()`;
  const notes = type.isNullable ? ["@return {@code null} if this member has none"] : [];
  const code = lines(
    preamble(comments, context, ...notes),
    isStored ? returning(head, name) : block(head, ["return ", computed(property, context), ";"]),
  );
  return span === context.model.nameSpan ? code : traced(span, code);
}

/** It names members that may not have been made when the constructor runs. */
function computed(property: Property, context: EnumContext): Code {
  const arms = armsOf(property, (constant) => literal(constant, property.type, context));
  return block(
    "switch (this)",
    ...arms.map(([text, members]) => {
      const labels = filled(members.map((each) => identifierOf(context, each)));
      return `case ${labels.replaceAll("\n", "\n    ")} -> ${text};`;
    }),
  );
}

function flagValue({ set, own, library }: EnumContext): Code {
  if (!set) return undefined;
  if (!set.isBig) return returning("public long value()", `1L << ${own.key.name}`);
  const type = library(BIG_INTEGER);
  return returning(`public ${type} value()`, `${type}.ONE.shiftLeft(${own.key.name})`);
}

function toJson(context: EnumContext): Code {
  const { json, library } = context;
  if (!json) return undefined;
  const type = typeText({ kind: "scalar", scalar: json.scalar, isNullable: false }, context);
  const key = keyText(json.key);
  return lines(
    jsonValue(context),
    returning(
      `public ${type} toJson()`,
      json.isDigits ? `${library("String")}.valueOf(${key})` : key,
    ),
  );
}
