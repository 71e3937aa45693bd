/** One `enum class`: its constructor, its members and its body. */
import {
  block,
  indented,
  isPresent,
  lines,
  paragraphs,
  traced,
  type Code,
} from "../../base/model/code.ts";
import type { Constant, Entry } from "../../base/model/model.ts";
import { upperFirst } from "../../base/model/naming.ts";
import { allOf, commentsOf, plainComments } from "../jvm/comments.ts";
import { BIG_INTEGER, spellingOf } from "../jvm/constants.ts";
import type { EnumContext } from "../jvm/context.ts";
import { jsonValue } from "../jvm/jackson.ts";
import { filled, spaced, type Declared } from "../jvm/layout.ts";
import { identifierOf } from "../jvm/plan.ts";
import { armsOf, type Property } from "../jvm/properties.ts";
import { NO_ROUTINES, type WrittenRoutines } from "../jvm/routines.ts";
import { preamble } from "./comments.ts";
import { companion, keyText } from "./companion.ts";
import { call } from "./layout.ts";
import { writeRoutines } from "./routines.ts";
import { literal, scalarType, typeText } from "./literals.ts";

export function enumClass(context: EnumContext): Code {
  const { self, model, properties, entries } = context;
  const parameters = properties.flatMap((each) =>
    each.isStored ? [parameter(each, context)] : [],
  );
  const routines = context.set ? NO_ROUTINES : writeRoutines(context);
  const head = traced(model.nameSpan, `enum class ${self}`);
  const members = lines(
    spaced(entries.map((entry) => member(entry, routines.overridesOf(entry.name), context))),
    plainComments(model.closingComments),
  );
  const rest = classBody(routines, context);
  return lines(
    preamble(allOf(model.comments), context),
    block(
      [head, call("", parameters, parameters.length > 2 ? Infinity : `enum class ${self}`.length)],
      paragraphs(lines(members, isPresent(rest) && ";"), rest),
    ),
  );
}

/** What a member that says nothing has, where that goes without saying. */
function defaultOf(property: Property, { own }: EnumContext): Constant | undefined {
  if (property === own.aliases) return [];
  return property.type.isNullable ? null : undefined;
}

/** On the JVM, the getter of `size` and a method `getSize()` would be one. */
function getterName({ name }: Property, { routines, library }: EnumContext): Code {
  const getter = `get${upperFirst(name)}`;
  const isTaken = routines.some(
    ({ identifier, parameters, isStatic }) =>
      identifier === getter && !isStatic && parameters.length === 0,
  );
  return isTaken && `@get:${library("JvmName")}("${getter}Property")`;
}

function parameter(property: Property, context: EnumContext): Code {
  const { name, type, isPrivate, comments, span } = property;
  const fallback = defaultOf(property, context);
  const declaration = [
    `${isPrivate ? "private " : ""}val ${name}: ${typeText(type, context)}`,
    fallback !== undefined && ` = ${literal(fallback, type, context)}`,
  ];
  const code = lines(preamble(comments, context), getterName(property, context), declaration);
  return span === context.model.nameSpan ? code : traced(span, code);
}

function member(entry: Entry, overrides: Code[], context: EnumContext): Declared {
  const { own, properties } = context;
  const stored = properties.filter(({ isStored }) => isStored);
  // Two arguments of different types explain themselves.
  const types = new Set(stored.map(({ type }) => typeText(type, context)));
  const isPlain = stored.length <= 2 && types.size === stored.length && !types.has("Boolean");
  const items = stored.flatMap((property): Code[] => {
    const { name, type, values, field } = property;
    const constant = values.get(entry.member) ?? null;
    const fallback = defaultOf(property, context);
    const spelling = property === own.key && !context.set && spellingOf(entry.member, type);
    const text = spelling || literal(constant, type, context);
    if (fallback !== undefined && text === literal(fallback, type, context)) return [];
    const item = isPlain || property === own.key ? text : `${name} = ${text}`;
    const cell = field?.cells.get(entry.member);
    return [cell ? traced(cell.span, item) : item];
  });
  const above = preamble(commentsOf(entry, context), context);
  const made = call(identifierOf(context, entry.member), items);
  const declaration = overrides.length > 0 ? block(made, paragraphs(...overrides)) : made;
  return {
    above,
    code: [traced(entry.span, lines(above, declaration)), ","],
    isSetOff: entry.isSetOff,
  };
}

/** All that follows the members. */
function classBody(routines: WrittenRoutines, context: EnumContext): Code {
  return paragraphs(
    flagValue(context),
    ...context.properties.map((each) => !each.isStored && computed(each, context)),
    ...routines.methods,
    toJson(context),
    companion(routines, context),
  );
}

function flagValue({ set, own, library }: EnumContext): Code {
  if (!set) return undefined;
  const type = library(set.isBig ? BIG_INTEGER : "Long");
  return `val value: ${type} get() = ${set.isBig ? `${type}.ONE` : "1L"} shl ${own.key.name}`;
}

/** It names members that may not have been made when the constructor runs. */
function computed(property: Property, context: EnumContext): Code {
  const { name, type, comments, span } = property;
  const arms = armsOf(property, (constant) => literal(constant, type, context)).map(
    ([text, members]) => `${filled(members.map((each) => identifierOf(context, each)))} -> ${text}`,
  );
  const getter = block("get() = when (this)", ...arms);
  const declaration = [`val ${name}: ${typeText(type, context)}`, indented(["\n", getter])];
  return traced(
    span,
    lines(preamble(comments, context), getterName(property, context), declaration),
  );
}

function toJson(context: EnumContext): Code {
  const { json } = context;
  if (!json) return undefined;
  const value = keyText(json.key) + (json.isDigits ? ".toString()" : "");
  return lines(jsonValue(context), `fun toJson(): ${scalarType(json.scalar, context)} = ${value}`);
}
