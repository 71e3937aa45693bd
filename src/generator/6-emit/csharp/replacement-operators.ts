/** Equality, order, casts and bits, all by value. */
import type { Code } from "../../base/model/code.ts";
import { arrow, conditional } from "./layout.ts";
import type { ReplacementContext } from "./replacement-context.ts";
import { declared, described, inheriting, type Declarations } from "./replacement-declarations.ts";
import { narrowed } from "./replacement-underlying.ts";

/** Where each value has one instance, `object` compares them rightly. */
function comparesValues({ has, isInterned }: ReplacementContext): boolean {
  return has("unknown") && !isInterned;
}

export function interfacesOf(context: ReplacementContext): string[] {
  const { self, net, has, isWhole } = context;
  return [
    ...(comparesValues(context) ? [`${net.IEquatable}<${self}>`] : []),
    ...(has("CompareTo") ? [`${net.IComparable}<${self}>`, net.IComparable] : []),
    ...(isWhole ? [`${net.IParsable}<${self}>`] : []),
    ...(has("formats") ? [net.IFormattable] : []),
  ];
}

/** The attribute that spares casts and bitwise operators a twin with a name. */
export function operatorsExcuse({ net, has, modifiers }: ReplacementContext): Code {
  return (
    (has("casts") || has("bitwise")) &&
    /\b(public|protected)\b/.test(modifiers) &&
    `[${net.SuppressMessage}("Usage", "CA2225", Justification = "These are the operators of an enum.")]`
  );
}

const SIDES = { left: "The left side.", right: "The right side." };

function comparison(sign: string, relation: string, { self, api }: ReplacementContext): Code {
  return described(
    { summary: `Whether ${relation}.`, ...SIDES },
    arrow(
      `public static bool operator ${sign}(${self}? left, ${self}? right)`,
      `left?.${api("Value")} ${sign} right?.${api("Value")}`,
    ),
  );
}

export function equality(context: ReplacementContext): Declarations {
  const { self, api, has } = context;
  const value = api("Value");
  const compares = comparesValues(context);
  // Analyzers want whatever can be ordered to declare its equality too.
  const isDeclared = compares || (has("CompareTo") && !context.isInterned);
  return [
    isDeclared &&
      declared(
        "public",
        "static",
        "operator",
        comparison("==", "the values are equal", context),
        comparison("!=", "the values differ", context),
      ),
    declared(
      "public",
      "",
      "method",
      compares &&
        inheriting(arrow(`public bool Equals(${self}? other)`, `${value} == other?.${value}`)),
      isDeclared &&
        inheriting(arrow("public override bool Equals(object? obj)", `this == (obj as ${self})`)),
      inheriting(arrow("public override int GetHashCode()", `${value}.GetHashCode()`)),
    ),
  ];
}

const ORDERS = { "<": "less", "<=": "less or equal", ">": "greater", ">=": "greater or equal" };

export function order(context: ReplacementContext): Declarations {
  const { self, net, api, has } = context;
  if (!has("CompareTo")) return [];
  const [value, compareTo] = [api("Value"), api("CompareTo")];
  const isRenamed = compareTo !== "CompareTo";
  const refusal = `throw new ${net.ArgumentException}("Expected a ${self}.", nameof(obj))`;
  return [
    declared(
      "public",
      "static",
      "operator",
      ...Object.entries(ORDERS).map(([sign, relation]) =>
        comparison(sign, `neither is null, and the left value is ${relation}`, context),
      ),
    ),
    declared(
      "public",
      "",
      "method",
      inheriting(
        arrow(
          `public int ${compareTo}(${self}? other)`,
          `other is null ? 1 : ${value}.CompareTo(other.${value})`,
        ),
        isRenamed ? `${net.IComparable}.CompareTo` : undefined,
      ),
      isRenamed &&
        inheriting(
          arrow(`int ${net.IComparable}<${self}>.CompareTo(${self}? other)`, `${compareTo}(other)`),
        ),
      inheriting(
        arrow(
          isRenamed
            ? `int ${net.IComparable}.CompareTo(object? obj)`
            : "public int CompareTo(object? obj)",
          conditional(`obj is null || obj is ${self}`, `${compareTo}(obj as ${self})`, refusal),
        ),
      ),
    ),
  ];
}

export function casts({ self, api, has, underlying }: ReplacementContext): Declarations {
  if (!has("casts")) return [];
  const [value, from] = [api("Value"), api("FromValue")];
  const cast = (summary: string, signature: string, body: string): Code =>
    described(
      {
        summary,
        ...(signature.endsWith("item)") ? { item: "The instance." } : { value: "The value." }),
      },
      arrow(`public static explicit operator ${signature}`, body),
    );
  return [
    declared(
      "public",
      "static",
      "conversion",
      cast("Gives the value.", `${underlying}(${self} item)`, `item.${value}`),
      cast("Gives the value, or null.", `${underlying}?(${self}? item)`, `item?.${value}`),
      cast("Takes any value.", `${self}(${underlying} value)`, `${from}(value)`),
      cast(
        "Takes any value, or null.",
        `${self}?(${underlying}? value)`,
        `value.HasValue ? ${from}(value.Value) : null`,
      ),
    ),
  ];
}

const BITWISE = { "|": "either", "&": "both", "^": "just one" };

export function bitwise({ self, api, has, underlying }: ReplacementContext): Declarations {
  const value = api("Value");
  const operator = (summary: string, signature: string, bits: string): Code =>
    described(
      { summary, ...(signature.startsWith("~") ? { item: "The instance." } : SIDES) },
      arrow(
        `public static ${self} operator ${signature}`,
        `${api("FromValue")}(${narrowed(bits, underlying)})`,
      ),
    );
  return [
    has("bitwise") &&
      declared(
        "public",
        "static",
        "operator",
        ...Object.entries(BITWISE).map(([sign, where]) =>
          operator(
            `The bits that are set in ${where}.`,
            `${sign}(${self} left, ${self} right)`,
            `left.${value} ${sign} right.${value}`,
          ),
        ),
        operator("The bits that are not set.", `~(${self} item)`, `~item.${value}`),
      ),
    has("HasFlag") &&
      declared(
        "public",
        "",
        "method",
        described(
          {
            summary: "Tests for flags.",
            flag: "One flag or several.",
            returns: "Whether it has all of them.",
          },
          arrow(
            `public bool ${api("HasFlag")}(${self} flag)`,
            `(${value} & flag.${value}) == flag.${value}`,
          ),
        ),
      ),
  ];
}
