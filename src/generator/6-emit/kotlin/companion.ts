/** The companion object of an enum class: later names, and the lookups. */
import { block, isPresent, lines, paragraphs, traced, type Code } from "../../base/model/code.ts";
import { allOf } from "../jvm/comments.ts";
import type { EnumContext } from "../jvm/context.ts";
import { jsonCreator } from "../jvm/jackson.ts";
import { continued } from "../jvm/layout.ts";
import { isLate, isText, type Index, type Key, type Lookup } from "../jvm/lookups.ts";
import { identifierOf } from "../jvm/plan.ts";
import type { WrittenRoutines } from "../jvm/routines.ts";
import type { DataType } from "../typed/data-types.ts";
import { preamble } from "./comments.ts";
import { stringLiteral, typeText } from "./literals.ts";

export function companion({ constants, statics }: WrittenRoutines, context: EnumContext): Code {
  const { self, laterNames, identifiers, indexes, lookups } = context;
  const body = paragraphs(
    constants,
    ...laterNames.map(({ name, member, comments, span }) => {
      const declaration = `val ${identifiers.get(name)}: ${self} = ${identifierOf(context, member)}`;
      return traced(span, lines(preamble(allOf(comments), context), declaration));
    }),
    lines(...indexes.map((each) => index(each, context)), spellings(context)),
    ...lookups.map((each) => lookup(each, context)),
    parse(context),
    fromJson(context),
    ...statics,
  );
  return isPresent(body) && block("companion object", body);
}

export function keyText(key: Key): string {
  return key === "json" ? "toJson()" : key === "name" ? key : key.name;
}

function index(each: Index, context: EnumContext): Code {
  const { name, key, extras } = each;
  const more = [...extras].map(
    ([text, member]) => ` + (${stringLiteral(text)} to ${identifierOf(context, member)})`,
  );
  const own = `entries.associateBy { it.${keyText(key)} }${more.join("")}`;
  return isLate(each)
    ? continued(`private val ${name} by`, `lazy { ${own} }`)
    : continued(`private val ${name} =`, own);
}

/** An `Int` does not equal the `Double` or `Long` that a member holds. */
function asKey(input: string, type: DataType, { library }: EnumContext): string {
  const scalar = type.kind === "scalar" && type.scalar;
  if (scalar === "long") return `(${input} as? ${library("Int")})?.toLong() ?: ${input}`;
  if (scalar !== "object" && scalar !== "double") return input;
  return `(${input} as? ${library("Number")})?.toDouble() ?: ${input}`;
}

/** A name is put in braces where a template would take it for less. */
export function required(found: string, problem: string, input: string): string {
  const shown = /^\w+$/.test(input) ? `$${input}` : `\${${input}}`;
  return `requireNotNull(${found}) { ${stringLiteral(`${problem}: `).slice(0, -1)}${shown}" }`;
}

function lookup(each: Lookup, context: EnumContext): Code {
  const { name, key, type, kind, ignoresCase, one } = each;
  const { self, library } = context;
  const input = each.parameter === "it" ? "key" : each.parameter;
  const head = (own: string): string => `fun ${own}(${input}: ${typeText(type, context)})`;
  const sought =
    type.kind === "scalar" && type.scalar === "object" ? asKey(input, type, context) : input;
  const test = ignoresCase
    ? `{ it.${keyText(key)}.equals(${input}, ignoreCase = true) }`
    : `{ it.${keyText(key)} == ${sought === input ? input : `(${sought})`} }`;
  if (!one)
    return continued(`${head(name)}: ${library("List")}<${self}> =`, `entries.filter ${test}`);
  const inAnyCase =
    one.index.extras.size > 0
      ? `${one.index.name}.entries.find { it.key.equals(${input}, ignoreCase = true) }?.value`
      : `entries.find ${test}`;
  return paragraphs(
    continued(
      `${head(name)}: ${self} =`,
      required(`${one.optional}(${input})`, `Unknown ${self} ${kind}`, input),
    ),
    continued(
      `${head(one.optional)}: ${self}? =`,
      `${one.index.name}[${sought}]${ignoresCase ? ` ?: ${inAnyCase}` : ""}`,
    ),
  );
}

function spellings({ parsing, self, library }: EnumContext): Code {
  if (!parsing) return undefined;
  const row = (key: Exclude<Key, "json">): string => {
    const text = `member.${keyText(key)}`;
    if (key === "name" || isText(key.type)) return `putIfAbsent(${text}, member)`;
    if (key.type.kind === "list") return `${text}.forEach { putIfAbsent(it, member) }`;
    return `putIfAbsent(${text}.toString(), member)`;
  };
  const type = `${library("Map")}<${library("String")}, ${self}>`;
  return block(
    `private val ${parsing.store}: ${type} = buildMap`,
    // Here `entries` would be those of the map.
    ...parsing.passes.map((keys) =>
      block(`for (member in enumValues<${self}>())`, ...keys.map(row)),
    ),
  );
}

function parse({ parsing, self, model, library }: EnumContext): Code {
  if (!parsing) return undefined;
  const { optional, store } = parsing;
  const parameters = `text: ${library("String")}, ignoreCase: ${library("Boolean")} = ${model.ignoreCase}`;
  return paragraphs(
    lines(
      "/** Reads a name, an alias, a display name or a value. An exact spelling wins. */",
      continued(
        `fun parse(${parameters}): ${self} =`,
        required(`${optional}(text, ignoreCase)`, `Unknown ${self}`, "text"),
      ),
    ),
    continued(
      `fun ${optional}(${parameters}): ${self}? =`,
      `${store}[text] ?: ${store}.entries.find { it.key.equals(text, ignoreCase) }?.value`,
    ),
  );
}

export function creator(context: EnumContext): Code {
  const annotation = jsonCreator(context);
  return annotation && lines(`@${context.library("JvmStatic")}`, annotation);
}

function fromJson(context: EnumContext): Code {
  const { json, self, library } = context;
  if (!json?.index) return undefined;
  const { name, type } = json.index;
  return lines(
    creator(context),
    continued(
      `fun fromJson(json: ${library("Any")}?): ${self} =`,
      required(`${name}[${asKey("json", type, context)}]`, `Unknown ${self} JSON`, "json"),
    ),
  );
}
