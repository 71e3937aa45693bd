/** The immutable set of an enum's flags. The format of its id is frozen: see docs/flags.md. */
import { block, lines, paragraphs, traced, type Code } from "../../base/model/code.ts";
import { allOf } from "../jvm/comments.ts";
import { BIG_INTEGER } from "../jvm/constants.ts";
import type { SetContext } from "../jvm/context.ts";
import { lacks, narrowStandIns, singlesOf } from "../jvm/flag-set.ts";
import { jsonValue } from "../jvm/jackson.ts";
import { continued, spaced } from "../jvm/layout.ts";
import { identifierOf } from "../jvm/plan.ts";
import { isToString } from "../typed/routines.ts";
import { preamble } from "./comments.ts";
import { creator, keyText, required } from "./companion.ts";
import { call } from "./layout.ts";
import { LITERALS, stringLiteral } from "./literals.ts";
import { writeRoutines } from "./routines.ts";

interface Bits {
  readonly type: string;
  readonly zero: string;
}

export function setClass(context: SetContext): Code {
  const { self: flag, set, model, library } = context;
  const type = library(set.isBig ? BIG_INTEGER : "Long");
  const bits = { type, zero: set.isBig ? `${type}.ZERO` : "0L" };
  const routines = writeRoutines(context);
  const kept = model.isOpen ? " Bits that no flag has are kept in [value]." : "";
  return lines(
    `/** An immutable set of [${flag}] flags.${kept} */`,
    block(
      `data class ${set.self}(val value: ${type}) : ${library("Iterable")}<${flag}>`,
      paragraphs(
        block(
          "init",
          `require(${fits("value", bits, context)}) { "Unknown ${flag} bits in $value" }`,
        ),
        ...routines.methods,
        ...operations(bits, context),
        toJson(context),
        toId(context),
        block(
          "companion object",
          paragraphs(routines.constants, ...statics(bits, context), ...routines.statics),
        ),
      ),
    ),
  );
}

function fits(value: string, { zero }: Bits, { set, model }: SetContext): string {
  if (!model.isOpen) return `${value} and ${set.known}.inv() == ${zero}`;
  return set.isBig ? `${value}.signum() >= 0` : `${value} in 0..0xFFFFFFFFL`;
}

function operations({ zero }: Bits, context: SetContext): Code[] {
  const { self: flag, set, model, parts, routines, library } = context;
  const { self } = set;
  const yesOrNo = library("Boolean");
  const combined = (head: string, bits: string): Code =>
    continued(`${head}: ${self} =`, `${self}(${bits})`);
  const unknown = `listOfNotNull((value and ${set.known}.inv()).takeIf { it != ${zero} })`;
  const shown = model.isOpen ? `(map { it.name } + ${unknown}).` : "";
  return [
    `fun isEmpty(): ${yesOrNo} = value == ${zero}`,
    `operator fun contains(flag: ${flag}): ${yesOrNo} = value and flag.value != ${zero}`,
    `fun containsAll(other: ${self}): ${yesOrNo} = value and other.value == other.value`,
    parts.wants("hasAny") &&
      `fun containsAny(other: ${self}): ${yesOrNo} = value and other.value != ${zero}`,
    combined(`operator fun plus(flag: ${flag})`, "value or flag.value"),
    combined(`operator fun plus(other: ${self})`, "value or other.value"),
    combined(`operator fun minus(flag: ${flag})`, "value and flag.value.inv()"),
    combined(`operator fun minus(other: ${self})`, "value and other.value.inv()"),
    parts.wants("intersect") &&
      combined(`infix fun intersect(other: ${self})`, "value and other.value"),
    parts.wants("toggle") && combined(`fun toggle(other: ${self})`, "value xor other.value"),
    continued(
      `override fun iterator(): ${library("Iterator")}<${flag}> =`,
      `${flag}.entries.filter { it in this }.iterator()`,
    ),
    !routines.some(isToString) &&
      continued(
        `override fun toString(): ${library("String")} =`,
        `${shown}joinToString(prefix = "[", postfix = "]")`,
      ),
  ];
}

function toJson(context: SetContext): Code {
  const { set, model, own, parts, library } = context;
  if (!parts.toJson) return undefined;
  const text = library("String");
  const digits = set.isBig ? "value.toString()" : "value.toULong().toString()";
  const result =
    model.json === "name"
      ? `${library("List")}<${text}> = map { it.${keyText(own.definedName ?? "name")} }`
      : set.flags.isWide
        ? `${text} = ${digits}`
        : `${library("Long")} = value`;
  return lines(jsonValue(context), `fun toJson(): ${result}`);
}

function toId({ set, parts, library }: SetContext): Code {
  if (!parts.id) return undefined;
  const bytes = set.isBig
    ? "value.toByteArray().dropWhile { it.toInt() == 0 }.asReversed().toByteArray()"
    : `${library("java.util.BitSet")}.valueOf(longArrayOf(value)).toByteArray()`;
  const encoder = `${library("java.util.Base64")}.getUrlEncoder().withoutPadding()`;
  return lines(
    "/** The little-endian bytes in base64url. Adding flags never changes an id. */",
    block(
      `fun toId(): ${library("String")}`,
      `val bytes = ${bytes}`,
      `return if (isEmpty()) "0" else ${encoder}.encodeToString(bytes)`,
    ),
  );
}

function statics(bits: Bits, context: SetContext): Code[] {
  const { self: flag, set, library } = context;
  const { self, none, all, known } = set;
  const named = set.named.map(({ name, member, comments, span, isSetOff }) => {
    const above = preamble(allOf(comments), context);
    const head = `val ${set.identifiers.get(name)}: ${self} =`;
    const flags = singlesOf([member], set.flags).map(
      (each) => `${flag}.${identifierOf(context, each)}`,
    );
    const isAll = set.identifiers.get(name) === all;
    const declaration = isAll ? `${head} ${self}(${known})` : call(`${head} of`, flags);
    return { above, isSetOff, code: traced(span, lines(above, declaration)) };
  });
  const union = (flags: string): string =>
    `${flags}.fold(${bits.zero}) { bits, flag -> bits or flag.value }`;
  return [
    `private val ${known} = ${union(`${flag}.entries`)}`,
    lines(
      lacks(set, none) && `val ${none}: ${self} = of()`,
      lacks(set, all) && `val ${all}: ${self} = ${self}(${known})`,
    ),
    spaced(named),
    byName(context),
    `fun of(vararg flags: ${flag}): ${self} = of(flags.asList())`,
    continued(
      `fun of(flags: ${library("Iterable")}<${flag}>): ${self} =`,
      `${self}(${union("flags")})`,
    ),
    fromValue(bits, context),
    fromJson(context),
    fromId(context),
  ];
}

function fromValue(bits: Bits, context: SetContext): Code {
  const { self: flag, set, parts, model, library } = context;
  if (!parts.fromValue && !(parts.fromJson && model.json !== "name")) return undefined;
  const { self, isBig, flags, standIns } = set;
  const number = (value: bigint): string => LITERALS[isBig ? "big" : "long"](value, context);
  const unsigned = isBig
    ? "if (value.signum() < 0 && value.bitLength() < 64) value + (1.toBigInteger() shl 64) else value"
    : !flags.isWide &&
      `if (value in ${library("Int")}.MIN_VALUE..-1L) value and 0xFFFFFFFFL else value`;
  const read = unsigned ? "bits" : "value";
  return paragraphs(
    lines(
      `/** A negative value is read as ${flags.isWide ? 64 : 32} bits. */`,
      continued(
        `fun fromValue(value: ${bits.type}): ${self} =`,
        required("fromValueOrNull(value)", `Unknown ${flag} bits`, "value"),
      ),
    ),
    block(
      `fun fromValueOrNull(value: ${bits.type}): ${self}?`,
      ...[...standIns].map(([value, name]) => `if (value == ${number(value)}) return ${name}`),
      unsigned && `val bits = ${unsigned}`,
      `return if (${fits(read, bits, context)}) ${self}(${read}) else null`,
    ),
  );
}

function byName(context: SetContext): Code {
  const { self: flag, set, model, own, parts, laterNames } = context;
  if (!parts.fromJson || model.json !== "name") return undefined;
  const pairs = [
    ...laterNames.map(({ name, member }) => [name, `of(${flag}.${identifierOf(context, member)})`]),
    ...set.identifiers,
  ].map(([name, value]) => `${stringLiteral(name!)} to ${value}`);
  const singles = `${flag}.entries.associate { it.${keyText(own.definedName ?? "name")} to of(it) }`;
  const head = `private val ${set.byName} = ${singles}`;
  return pairs.length > 0 ? call(`${head} + mapOf`, pairs) : head;
}

function fromJson(context: SetContext): Code {
  const { self: flag, set, model, parts, library } = context;
  if (!parts.fromJson) return undefined;
  const [int, long] = [library("Int"), library("Long")];
  const widened = (value: string): string => (set.isBig ? `${value}.toBigInteger()` : value);
  const digits = set.isBig ? "json.toBigInteger()" : "json.toULong().toLong()";
  const arms =
    model.json === "name"
      ? [
          `json is ${library("List")}<*> -> json.fold(${set.none}) { set, name ->\n  set + ${required(`${set.byName}[name]`, `Unknown ${flag} flag`, "name")}\n}`,
        ]
      : set.flags.isWide
        ? [
            `json is ${library("String")} && json.all { it in '0'..'9' } -> fromValue(${digits})`,
            "// A number was written when the set had no more than 32 bits.",
            ...narrowStandIns(set).map(([value, name]) => `json == ${value} -> ${name}`),
            `json is ${int} -> fromValue(${widened("json.toUInt().toLong()")})`,
            `json is ${long} && json >= 0 -> fromValue(${widened("json")})`,
          ]
        : [`json is ${int} -> fromValue(json.toLong())`, `json is ${long} -> fromValue(json)`];
  return lines(
    creator(context),
    block(
      `fun fromJson(json: ${library("Any")}?): ${set.self} = when`,
      ...arms,
      `else -> throw ${library("IllegalArgumentException")}("Unknown ${set.self} JSON: $json")`,
    ),
  );
}

function fromId({ self: flag, set, parts, library }: SetContext): Code {
  if (!parts.id) return undefined;
  const bits = set.isBig
    ? `${library(BIG_INTEGER)}(1, bytes.reversedArray())`
    : `${library("java.util.BitSet")}.valueOf(bytes).toLongArray().firstOrNull() ?: 0L`;
  return block(
    `fun fromId(id: ${library("String")}): ${set.self}`,
    `val bytes = ${library("java.util.Base64")}.getUrlDecoder().decode(if (id == "0") "" else id)`,
    `val set = ${set.self}(${bits})`,
    `require(set.toId() == id) { "Not the id of a set of ${flag} flags: $id" }`,
    "return set",
  );
}
