/** Joined text, and the methods of a string. */
import type { Span } from "../../generator/base/model/result.ts";
import {
  binary,
  BOOLEAN,
  call,
  conditional,
  INT,
  isNull,
  literal,
  narrowed,
  not,
  nullable,
  present,
  STRING,
  text,
} from "../../behaviour/build.ts";
import type { Expression } from "../../behaviour/model.ts";
import { labelOf } from "./members.ts";
import type { Place } from "./place.ts";
import { isNothing, marksOf } from "./types.ts";

const SEARCHES = new Map([
  ["contains", "includes"],
  ["startswith", "startsWith"],
  ["endswith", "endsWith"],
] as const);

export function joined(
  values: readonly Expression[],
  span: Span,
  place: Place,
): Expression | undefined {
  const parts = values.map((value) => printed(value, span, place));
  if (!parts.every((part) => part !== undefined)) return undefined;
  const whole = text(...parts);
  return { ...whole, type: STRING };
}

/** C# prints a `double` by the culture, and null as nothing. */
function printed(value: Expression, span: Span, place: Place): Expression | undefined {
  const isDotNet = place.language === "C#";
  const absent = literal(isDotNet ? "" : "null");
  if (isNothing(value)) return absent;
  const { kind, isNullable } = value.type;
  if (isNullable) {
    if (kind === "string") return binary(value, "??", absent);
    const inner = printed(narrowed(value), span, place);
    return inner && conditional(isNull(value), absent, text(inner));
  }
  if (kind === "string" || kind === "int" || kind === "long") return value;
  if (kind === "boolean")
    return conditional(
      value,
      literal(isDotNet ? "True" : "true"),
      literal(isDotNet ? "False" : "false"),
    );
  if (kind === "enum") return labelOf(value, span, place);
  if (kind !== "double" || isDotNet) return undefined;
  place.differs(span, "a few large numbers print with fewer digits than before Java 19");
  return call("jvmText", STRING, value);
}

export function letterCase(
  name: "lower" | "upper",
  value: Expression,
  span: Span,
  place: Place,
): Expression | undefined {
  if (value.type.kind !== "string" || marksOf(value).isChar || isNothing(value)) return undefined;
  if (place.language === "C#")
    place.differs(span, "a few letters such as `ß` and `İ` change their case otherwise");
  else if (place.language === "Java" && place.textOf(span).endsWith("Case()"))
    place.differs(span, "letters change their case in the same way in every locale");
  return call(name, STRING, present(value));
}

function trimmed(value: Expression, span: Span, place: Place): Expression {
  place.differs(span, "a few control characters and rare spaces count otherwise as white space");
  return call("trim", STRING, value);
}

export function sameLetters(a: Expression, b: Expression): Expression {
  return call("equalsIgnoreCase", BOOLEAN, present(a), b);
}

export function textMethod(
  receiver: Expression,
  name: string,
  items: readonly Expression[],
  span: Span,
  place: Place,
): Expression | undefined {
  if (marksOf(receiver).isChar || items.some(({ type }) => type.kind !== "string"))
    return undefined;
  const [other, more] = items;
  const value = present(receiver);
  if (more) return undefined;
  if (other) {
    if (name === "equalsIgnoreCase")
      return sameLetters(value, { ...other, type: nullable(STRING, !!other.type.isNullable) });
    const search = SEARCHES.get(name.toLowerCase() as "contains");
    if (!search || isNothing(other)) return undefined;
    if (/^(Starts|Ends)With$/.test(name) && !marksOf(other).isChar)
      place.differs(span, `\`${name}\` compares characters, and heeds no culture`);
    return call(search, BOOLEAN, value, present(other));
  }
  const emptiness = /^is(Not|NullOr)?(Empty|Blank|WhiteSpace)$/i.exec(name);
  if (emptiness) {
    const [, prefix, what] = emptiness;
    const subject = prefix === "NullOr" ? narrowed(receiver) : value;
    const isEmpty = binary(
      what === "Empty" ? subject : trimmed(subject, span, place),
      "==",
      literal(""),
    );
    return prefix === "NullOr"
      ? binary(isNull(receiver), "||", isEmpty)
      : prefix
        ? not(isEmpty)
        : isEmpty;
  }
  if (/^[lL]ength$/.test(name)) return call("length", INT, value);
  if (/^([tT]rim|strip)$/.test(name)) return trimmed(value, span, place);
  if (name === "orEmpty")
    return receiver.type.isNullable ? binary(receiver, "??", literal("")) : receiver;
  const invariant = /^To(Lower|Upper)Invariant$/.exec(name)?.[1];
  return invariant
    ? letterCase(invariant === "Lower" ? "lower" : "upper", value, span, place)
    : undefined;
}
