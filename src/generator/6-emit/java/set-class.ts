/** The immutable set of an enum's flags, which is a record of their bits. */
import { block, lines, paragraphs, traced, type Code } from "../../base/model/code.ts";
import { allOf, hasDeprecated } from "../jvm/comments.ts";
import type { SetContext } from "../jvm/context.ts";
import { lacks, singlesOf } from "../jvm/flag-set.ts";
import { spaced } from "../jvm/layout.ts";
import { identifierOf } from "../jvm/plan.ts";
import { isToString } from "../typed/routines.ts";
import { bitsOf, type Bits } from "./bits.ts";
import { preamble } from "./comments.ts";
import { call, refusal, returning } from "./layout.ts";
import { writeRoutines } from "./routines.ts";
import { byName, fromValue, ids, json } from "./set-conversions.ts";

export function setClass(context: SetContext): Code {
  const { self: flag, set, model, library } = context;
  const bits = bitsOf(context);
  const routines = writeRoutines(context);
  const kept = model.isOpen ? " Bits that no flag has are kept in its value." : "";
  const misfit = (value: string): string => {
    if (!model.isOpen) return bits.compared(bits.without(value, set.known), "!=");
    return set.isBig ? `${value}.signum() < 0` : `${value} >>> 32 != 0`;
  };
  return lines(
    `/** An immutable set of {@link ${flag}} flags.${kept} */`,
    hasDeprecated(context) && `@${library("SuppressWarnings")}("deprecation")`,
    block(
      `public record ${set.self}(${bits.type} value) implements ${library("Iterable")}<${flag}>`,
      paragraphs(
        routines.constants,
        constants(bits, context),
        byName(context),
        block(
          `public ${set.self}`,
          block(
            `if (${misfit("value")})`,
            `throw ${refusal(`Unknown ${flag} bits`, "value", context)};`,
          ),
        ),
        ...factories(bits, context),
        ...routines.methods,
        ...operations(bits, context),
        fromValue(bits, misfit, context),
        json(context),
        ids(context),
        ...routines.statics,
      ),
    ),
  );
}

function constants({ type }: Bits, context: SetContext): Code {
  const { self: flag, set, library } = context;
  const { self, none, all, known } = set;
  const head = (name: string): string => `public static final ${self} ${name} =`;
  const full = `${head(all)} new ${self}(${known});`;
  const named = set.named.map(({ name, member, comments, span, isSetOff }) => {
    const above = preamble(allOf(comments), context);
    const identifier = set.identifiers.get(name)!;
    const flags = singlesOf([member], set.flags).map(
      (each) => `${flag}.${identifierOf(context, each)}`,
    );
    const declaration = identifier === all ? full : [call(`${head(identifier)} of`, flags), ";"];
    return { above, isSetOff, code: traced(span, lines(above, declaration)) };
  });
  return paragraphs(
    `private static final ${type} ${known} = bitsOf(${library("java.util.EnumSet")}.allOf(${flag}.class));`,
    lines(lacks(set, none) && `${head(none)} of();`, lacks(set, all) && full),
    spaced(named),
  );
}

function factories(bits: Bits, { self: flag, set: { self }, library }: SetContext): Code[] {
  const flags = `${library("Iterable")}<${flag}> flags`;
  return [
    returning(
      `public static ${self} of(${flag}... flags)`,
      `of(${library("java.util.Arrays")}.asList(flags))`,
    ),
    returning(`public static ${self} of(${flags})`, `new ${self}(bitsOf(flags))`),
    block(
      `private static ${bits.type} bitsOf(${flags})`,
      `${bits.type} bits = ${bits.zero};`,
      block(
        `for (${flag} flag : flags)`,
        bits.type === "long"
          ? "bits |= flag.value();"
          : `bits = ${bits.or("bits", "flag.value()")};`,
      ),
      "return bits;",
    ),
  ];
}

function operations(bits: Bits, context: SetContext): Code[] {
  const { self: flag, set, model, parts, routines, library } = context;
  const { self } = set;
  const { and, or, xor, without, compared } = bits;
  const [one, other] = [`${flag} flag`, `${self} other`];
  const combined = (head: string, value: string): Code =>
    returning(`public ${self} ${head}`, `new ${self}(${value})`);
  const overriding = (method: Code): Code => lines(`@${library("Override")}`, method);
  const enumSet = library("java.util.EnumSet");
  const text = `public ${library("String")} toString()`;
  return [
    returning("public boolean isEmpty()", compared("value", "==")),
    returning(`public boolean contains(${one})`, compared(and("value", "flag.value()"), "!=")),
    returning(
      `public boolean containsAll(${other})`,
      compared(without("other.value", "value"), "=="),
    ),
    parts.wants("hasAny") &&
      returning(
        `public boolean containsAny(${other})`,
        compared(and("value", "other.value"), "!="),
      ),
    combined(`with(${one})`, or("value", "flag.value()")),
    combined(`with(${other})`, or("value", "other.value")),
    combined(`without(${one})`, without("value", "flag.value()")),
    combined(`without(${other})`, without("value", "other.value")),
    parts.wants("intersect") && combined(`intersect(${other})`, and("value", "other.value")),
    parts.wants("toggle") && combined(`toggle(${other})`, xor("value", "other.value")),
    block(
      `public ${enumSet}<${flag}> toEnumSet()`,
      `${enumSet}<${flag}> flags = ${enumSet}.allOf(${flag}.class);`,
      "flags.removeIf(flag -> !contains(flag));",
      "return flags;",
    ),
    overriding(
      returning(
        `public ${library("java.util.Iterator")}<${flag}> iterator()`,
        `${library("java.util.Collections")}.unmodifiableSet(toEnumSet()).iterator()`,
      ),
    ),
    !routines.some(isToString) &&
      overriding(
        model.isOpen
          ? block(
              text,
              `${bits.type} unknown = ${without("value", set.known)};`,
              `return toEnumSet() + (${compared("unknown", "==")} ? "" : " + " + unknown);`,
            )
          : returning(text, "toEnumSet().toString()"),
      ),
  ];
}
