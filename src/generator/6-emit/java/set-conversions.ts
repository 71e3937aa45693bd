/** A flag set to and from its value, its JSON and its id. The id is frozen: see docs/flags.md. */
import { block, lines, paragraphs, type Code } from "../../base/model/code.ts";
import { BIG_INTEGER } from "../jvm/constants.ts";
import type { SetContext } from "../jvm/context.ts";
import { narrowStandIns } from "../jvm/flag-set.ts";
import { jsonCreator, jsonValue } from "../jvm/jackson.ts";
import { identifierOf } from "../jvm/plan.ts";
import type { Bits } from "./bits.ts";
import { refusal, returning } from "./layout.ts";
import { stringLiteral } from "./literals.ts";

/** `misfit` gives the test for bits that the set cannot hold. */
export function fromValue(bits: Bits, misfit: (bits: string) => string, context: SetContext): Code {
  const { self: flag, set, parts, model, library } = context;
  if (!parts.fromValue && !(parts.fromJson && model.json !== "name")) return undefined;
  const { self, isBig, flags, standIns } = set;
  const optional = library("java.util.Optional");
  const unsigned = isBig
    ? `value.signum() < 0 && value.bitLength() < 64\n    ? value.add(${bits.type}.ONE.shiftLeft(64))\n    : value`
    : !flags.isWide && "value == (int) value ? value & 0xFFFFFFFFL : value";
  const read = unsigned ? "bits" : "value";
  return paragraphs(
    lines(
      `/** A negative value is read as ${flags.isWide ? 64 : 32} bits. */`,
      returning(
        `public static ${self} fromValue(${bits.type} value)`,
        "tryFromValue(value)",
        `.orElseThrow(() -> ${refusal(`Unknown ${flag} bits`, "value", context)})`,
      ),
    ),
    block(
      `public static ${optional}<${self}> tryFromValue(${bits.type} value)`,
      ...[...standIns].map(([value, name]) =>
        block(`if (${bits.is("value", value)})`, `return ${optional}.of(${name});`),
      ),
      unsigned && `${bits.type} bits = ${unsigned};`,
      `return ${misfit(read)} ? ${optional}.empty() : ${optional}.of(new ${self}(${read}));`,
    ),
  );
}

const nameOf = ({ own }: SetContext): string => own.definedName?.accessor ?? "name";

export function byName(context: SetContext): Code {
  const { self: flag, set, model, parts, laterNames, library } = context;
  if (!parts.fromJson || model.json !== "name") return undefined;
  const pairs = [
    ...laterNames.map(({ name, member }) => [name, `of(${flag}.${identifierOf(context, member)})`]),
    ...set.identifiers,
  ];
  const type = `${library("java.util.Map")}<${library("String")}, ${set.self}>`;
  return paragraphs(
    `private static final ${type} ${set.byName} = new ${library("java.util.HashMap")}<>();`,
    block(
      "static",
      block(
        `for (${flag} flag : ${flag}.values())`,
        `${set.byName}.put(flag.${nameOf(context)}(), of(flag));`,
      ),
      ...pairs.map(([name, value]) => `${set.byName}.put(${stringLiteral(name!)}, ${value});`),
    ),
  );
}

export function json(context: SetContext): Code {
  const { self: flag, set, model, parts, library } = context;
  if (!parts.toJson) return undefined;
  const text = library("String");
  const digits = set.isBig ? "value.toString()" : `${library("Long")}.toUnsignedString(value)`;
  const [type, written] =
    model.json === "name"
      ? [
          `${library("java.util.List")}<${text}>`,
          `toEnumSet().stream().map(${flag}::${nameOf(context)}).toList()`,
        ]
      : set.flags.isWide
        ? [text, digits]
        : ["long", "value"];
  return paragraphs(
    lines(jsonValue(context), returning(`public ${type} toJson()`, written)),
    parts.fromJson &&
      lines(
        jsonCreator(context),
        block(
          `public static ${set.self} fromJson(${library("Object")} json)`,
          ...readings(context),
          `throw ${refusal(`Unknown ${set.self} JSON`, "json", context)};`,
        ),
      ),
  );
}

function readings({ set, model, library }: SetContext): Code[] {
  const [int, long] = [library("Integer"), library("Long")];
  const when = (test: string, result: string): Code => block(`if (${test})`, `return ${result};`);
  if (model.json === "name")
    return [
      when(
        `json instanceof ${library("java.util.List")}<?> names && ${set.byName}.keySet().containsAll(names)`,
        `names.stream().map(${set.byName}::get).reduce(${set.none}, ${set.self}::with)`,
      ),
    ];
  if (!set.flags.isWide)
    return [
      when(
        `json instanceof ${int} || json instanceof ${long}`,
        `fromValue(((${library("Number")}) json).longValue())`,
      ),
    ];
  const widened = (value: string): string =>
    `fromValue(${set.isBig ? `${library(BIG_INTEGER)}.valueOf(${value})` : value})`;
  const digits = set.isBig
    ? `new ${library(BIG_INTEGER)}(text)`
    : `${long}.parseUnsignedLong(text)`;
  return [
    when(
      `json instanceof ${library("String")} text && text.matches("[0-9]+")`,
      `fromValue(${digits})`,
    ),
    "// A number was written when the set had no more than 32 bits.",
    ...narrowStandIns(set).map(([value, name]) =>
      when(`${int}.valueOf(${value}).equals(json)`, name),
    ),
    when(`json instanceof ${int} number`, widened(`${int}.toUnsignedLong(number)`)),
    when(`json instanceof ${long} number && number >= 0`, widened("number")),
  ];
}

export function ids(context: SetContext): Code {
  const { self: flag, set, parts, library } = context;
  if (!parts.id) return undefined;
  const [text, bitSet, base64] = ["String", "java.util.BitSet", "java.util.Base64"].map(library);
  const big = set.isBig && library(BIG_INTEGER);
  return paragraphs(
    lines(
      "/** The little-endian bytes in base64url. Adding flags never changes an id. */",
      block(
        `public ${text} toId()`,
        big
          ? `${bitSet} bits = new ${bitSet}();\nfor (int bit = 0; bit < value.bitLength(); bit++) {\n  bits.set(bit, value.testBit(bit));\n}`
          : `${bitSet} bits = ${bitSet}.valueOf(new long[] {value});`,
        `return isEmpty() ? "0" : ${base64}.getUrlEncoder().withoutPadding().encodeToString(bits.toByteArray());`,
      ),
    ),
    block(
      `public static ${set.self} fromId(${text} id)`,
      `${bitSet} bits = ${bitSet}.valueOf(${base64}.getUrlDecoder().decode(id.equals("0") ? "" : id));`,
      big
        ? `${big} value = bits.stream().mapToObj(${big}.ONE::shiftLeft).reduce(${big}.ZERO, ${big}::or);`
        : "long value = bits.isEmpty() ? 0 : bits.toLongArray()[0];",
      `${set.self} set = new ${set.self}(value);`,
      block(
        "if (!set.toId().equals(id))",
        `throw ${refusal(`Not the id of a set of ${flag} flags`, "id", context)};`,
      ),
      "return set;",
    ),
  );
}
