/** The statics of an enum: later names, and the lookups. */
import { block, isPresent, lines, paragraphs, traced, type Code } from "../../base/model/code.ts";
import { allOf } from "../jvm/comments.ts";
import type { EnumContext } from "../jvm/context.ts";
import { jsonCreator } from "../jvm/jackson.ts";
import { isLate, isText, type Key, type Lookup } from "../jvm/lookups.ts";
import { identifierOf } from "../jvm/plan.ts";
import type { DataType } from "../typed/data-types.ts";
import { preamble } from "./comments.ts";
import { refusal, returning } from "./layout.ts";
import { boxedText, isPrimitive, stringLiteral, typeText } from "./literals.ts";

export function keyText(key: Key): string {
  if (typeof key === "string") return key === "json" ? "toJson()" : "name()";
  return key.isStored ? key.name : `${key.accessor}()`;
}

export function staticFields(context: EnumContext): Code {
  const { self, laterNames, identifiers, parsing, library } = context;
  const indexes = context.indexes.filter((each) => !isLate(each));
  const map = (name: string, key: string, kind: string): string =>
    `private static final ${library("java.util.Map")}<${key}, ${self}> ${name} = new ${library(kind)}<>();`;
  const forEach = (...body: Code[]): Code =>
    isPresent(body) && block(`for (${self} member : values())`, ...body);
  const indexing = indexes.map(({ name, key, type }) => {
    const read = `member.${keyText(key)}`;
    const put = `${name}.put(${read}, member);`;
    return type.isNullable ? block(`if (${read} != null)`, put) : put;
  });
  const spelling = (key: Exclude<Key, "json">): string => {
    const put = (text: string): string => `${parsing!.store}.putIfAbsent(${text}, member)`;
    const read = `member.${keyText(key)}`;
    if (key === "name" || isText(key.type)) return `${put(read)};`;
    if (key.type.kind === "list") return `${read}.forEach(alias -> ${put("alias")});`;
    return `${put(`${library("String")}.valueOf(${read})`)};`;
  };
  const [first = [], ...later] = parsing?.passes ?? [];
  const filling = lines(
    forEach(...indexing, ...first.map(spelling)),
    ...later.map((keys) => forEach(...keys.map(spelling))),
    ...indexes.flatMap(({ name, extras }) =>
      [...extras].map(
        ([text, member]) =>
          `${name}.put(${stringLiteral(text)}, ${identifierOf(context, member)});`,
      ),
    ),
  );
  return paragraphs(
    ...laterNames.map(({ name, member, comments, span }) => {
      const declaration = `public static final ${self} ${identifiers.get(name)} = ${identifierOf(context, member)};`;
      return traced(span, lines(preamble(allOf(comments), context), declaration));
    }),
    lines(
      ...indexes.map(({ name, type, extras }) =>
        map(name, boxedText(type, context), `java.util.${extras.size > 0 ? "Linked" : ""}HashMap`),
      ),
      parsing && map(parsing.store, library("String"), "java.util.LinkedHashMap"),
    ),
    isPresent(filling) && block("static", filling),
  );
}

export function staticMethods(context: EnumContext): Code {
  return paragraphs(
    ...context.lookups.map((each) => lookup(each, context)),
    parse(context),
    fromJson(context),
  );
}

/** An `Integer` does not equal the `Double` or `Long` that a member holds. */
function asKey(input: string, type: DataType, { library }: EnumContext): string {
  const scalar = type.kind === "scalar" && type.scalar;
  if (scalar !== "long" && scalar !== "object" && scalar !== "double") return input;
  const [from, to] = scalar === "long" ? ["Integer", "long"] : ["Number", "double"];
  const number = input === "number" ? "given" : "number";
  return `${input} instanceof ${library(from)} ${number} ? ${number}.${to}Value() : ${input}`;
}

/** The calls on a map that find a key in any case. */
function inAnyCase(input: string, { library }: EnumContext): string[] {
  return [
    ".entrySet().stream()",
    `.filter(entry -> entry.getKey().equalsIgnoreCase(${input}))`,
    `.map(${library("java.util.Map")}.Entry::getValue)`,
    ".findFirst()",
  ];
}

function lookup(each: Lookup, context: EnumContext): Code {
  const { name, key, type, kind, ignoresCase, one } = each;
  const { self, library } = context;
  const input = each.parameter === "member" ? "key" : each.parameter;
  const head = (result: string, own: string): string =>
    `public static ${result} ${own}(${typeText(type, context)} ${input})`;
  const isMixed = type.kind === "scalar" && type.scalar === "object";
  const sought = isMixed ? asKey(input, type, context) : input;
  const search = (end: string): [string, ...string[]] => {
    const read = `member.${keyText(key)}`;
    const test = ignoresCase
      ? `${input}.equalsIgnoreCase(${read})`
      : key !== "name" && isPrimitive(key.type)
        ? `${read} == ${input}`
        : `${library("java.util.Objects")}.equals(${read}, ${sought})`;
    return [`${library("java.util.Arrays")}.stream(values())`, `.filter(member -> ${test})`, end];
  };
  if (!one)
    return returning(head(`${library("java.util.List")}<${self}>`, name), ...search(".toList()"));

  const optional = library("java.util.Optional");
  const exact = `${optional}.ofNullable(${one.index.name}.get(${sought}))`;
  const inexact = (): string[] =>
    one.index.extras.size > 0
      ? [one.index.name, ...inAnyCase(input, context)]
      : search(".findFirst()");
  const found: [string, ...string[]] = isLate(one.index)
    ? search(".findFirst()")
    : ignoresCase
      ? [exact, `.or(() -> ${inexact().join("\n        ")})`]
      : [exact];
  return paragraphs(
    returning(
      head(self, name),
      `${one.optional}(${input})`,
      `.orElseThrow(() -> ${refusal(`Unknown ${self} ${kind}`, input, context)})`,
    ),
    returning(head(`${optional}<${self}>`, one.optional), ...found),
  );
}

function parse(context: EnumContext): Code {
  const { parsing, self, model, library } = context;
  if (!parsing) return undefined;
  const { store } = parsing;
  const [text, optional] = [`${library("String")} text`, library("java.util.Optional")];
  return paragraphs(
    lines(
      `/** Reads a name, an alias, a display name or a value${model.ignoreCase ? ", in any case" : ""}. */`,
      returning(
        `public static ${self} parse(${text})`,
        `${parsing.optional}(text, ${model.ignoreCase})`,
        `.orElseThrow(() -> ${refusal(`Unknown ${self}`, "text", context)})`,
      ),
    ),
    lines(
      "/** An exact spelling wins. */",
      block(
        `public static ${optional}<${self}> ${parsing.optional}(${text}, boolean ignoreCase)`,
        block(
          `if (!ignoreCase || ${store}.containsKey(text))`,
          `return ${optional}.ofNullable(${store}.get(text));`,
        ),
        `return ${store}${inAnyCase("text", context).join("\n    ")};`,
      ),
    ),
  );
}

function fromJson(context: EnumContext): Code {
  const { json, self, library } = context;
  if (!json?.index) return undefined;
  const { name, type } = json.index;
  const found = isLate(json.index)
    ? [
        `${library("java.util.Arrays")}.stream(values())`,
        `.filter(member -> ${library("java.util.Objects")}.equals(member.toJson(), ${asKey("json", type, context)}))`,
        ".findFirst()",
      ]
    : [`${library("java.util.Optional")}.ofNullable(${name}.get(${asKey("json", type, context)}))`];
  return lines(
    jsonCreator(context),
    returning(
      `public static ${self} fromJson(${library("Object")} json)`,
      found[0]!,
      ...found.slice(1),
      `.orElseThrow(() -> ${refusal(`Unknown ${self} JSON`, "json", context)})`,
    ),
  );
}
