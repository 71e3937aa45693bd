/** The calls of the standard libraries that cross, other than those on collections. */
import { BOOLEAN, call, cast, DOUBLE, isNumber, LONG, present } from "../../behaviour/build.ts";
import type { Expression, Library } from "../../behaviour/model.ts";
import type { Expression as Written } from "../model.ts";
import type { Of } from "./expressions.ts";
import { hasFlag } from "./flag-sets.ts";
import { equality, inOrder } from "./operators.ts";
import type { Place } from "./place.ts";
import { joined, sameLetters, textMethod } from "./text.ts";
import { commonType, converted, isNothing } from "./types.ts";

const ROUNDINGS = new Map<string, Library>([
  ["floor", "floor"],
  ["ceil", "ceil"],
  ["ceiling", "ceil"],
  ["truncate", "trunc"],
  ["sqrt", "sqrt"],
]);
const EXTREMES = new Map<string, Library>([
  ...["min", "minof", "coerceatmost"].map((name) => [name, "min"] as const),
  ...["max", "maxof", "coerceatleast"].map((name) => [name, "max"] as const),
  ...["abs", "absolutevalue"].map((name) => [name, "abs"] as const),
]);

/** A static method of the class `owner`, which is "" for a function of Kotlin's. */
export function libraryFunction(
  owner: string,
  written: Of<"call">,
  place: Place,
): Expression | undefined {
  const { name, span } = written;
  if (!/^(Math|math|Integer|Long|[dD]ouble|[sS]tring|Objects|)$/.test(owner)) return undefined;
  const items = written.items.map((item) => place.typed(item));
  const [first, second, third] = items;
  if (!first || third) return undefined;
  if (owner === "Objects" || /^[sS]tring$/.test(owner)) {
    if (/^[eE]quals$/.test(name) && second) return sameValue(first, second, place);
    if (second) return undefined;
    if (name === "valueOf") return joined(items, span, place);
    return name.startsWith("IsNullOr") ? textMethod(first, name, [], span, place) : undefined;
  }
  return numberFunction(written, items, place);
}

function numberFunction(
  { name, span }: Of<"call">,
  values: readonly Expression[],
  place: Place,
): Expression | undefined {
  const type = commonType(values.map(present));
  if (!type || !isNumber(type) || type.kind === "decimal") return undefined;
  const items = values.map((value) => converted(value, type)!);
  const extreme = EXTREMES.get(name.toLowerCase());
  // Unlike `min`, these give their receiver if the bound is NaN.
  if (name.startsWith("coerce") && type.kind === "double" && items[1]?.kind !== "literal")
    return undefined;
  if (name === "Abs" && type.kind !== "double")
    place.differs(span, "`Math.Abs` gives the least whole number back, and does not throw");
  if (extreme)
    return items.length === (extreme === "abs" ? 1 : 2) ? call(extreme, type, ...items) : undefined;
  if (items.length > 1) return undefined;
  const real = cast(DOUBLE, items[0]!);
  const test = /^[iI]s(NaN|Finite)$/.exec(name)?.[1];
  if (test) return call(test === "NaN" ? "isNaN" : "isFinite", BOOLEAN, real);
  // C# and Kotlin take a half to the even number.
  if (name === "round" && place.language === "Java" && type.kind === "double")
    return cast(LONG, call("round", DOUBLE, real));
  const rounding = ROUNDINGS.get(name.toLowerCase());
  return rounding && call(rounding, DOUBLE, real);
}

/** `equals` tells numbers of two types apart, and takes NaN for itself. */
function sameValue(a: Expression, b: Expression, place: Place): Expression | undefined {
  const isPlain = [a, b].every(({ type }) => type.kind === "string" || type.kind === "enum");
  return isPlain ? equality(a, b, place) : undefined;
}

/** A method of a string, a number or a member. */
export function libraryMethod(
  receiver: Expression,
  written: Of<"call">,
  place: Place,
): Expression | undefined {
  const { name, span, items: passed } = written;
  if (isNothing(receiver)) return undefined;
  const [first, option, more] = passed;
  const isEquals = /^[eE]quals$/.test(name) && first && !more;
  // Kotlin's `equals` and `toString` take null for their receiver.
  const value = place.language === "Kotlin" ? receiver : present(receiver);
  if (isEquals && !option) return sameValue(value, place.typed(first), place);
  if (isEquals && receiver.type.kind === "string") {
    const other = place.as({ kind: "string", isNullable: true }, first);
    const mode = comparisonOf(option!, place);
    if (mode === "exact") return sameValue(value, other, place);
    if (!mode || value.type.isNullable) return undefined;
    if (place.language === "C#")
      place.differs(span, "a few letters such as `K` (Kelvin) match otherwise");
    return sameLetters(value, other);
  }
  if (/^[tT]oString$/.test(name) && !first) return joined([value], span, place);
  const items = passed.map((item) => place.typed(item));
  if (receiver.type.kind === "flags")
    return name === "HasFlag" && items[0] ? hasFlag(receiver, items[0]) : undefined;
  if (receiver.type.kind === "instant") {
    const operator = { isBefore: "<", isAfter: ">" }[name];
    if (typeof operator === "string" && items.length === 1)
      return inOrder(present(receiver), operator, present(items[0]!), span, place);
    const isMillis = /^(toEpochMilli|ToUnixTimeMilliseconds)$/.test(name);
    return isMillis ? call("millis", LONG, present(receiver)) : undefined;
  }
  if (receiver.type.kind === "string") return textMethod(receiver, name, items, span, place);
  return /^(coerce|absoluteValue|isNaN|isFinite)/.test(name)
    ? numberFunction(written, [receiver, ...items], place)
    : undefined;
}

function comparisonOf({ span }: Written, place: Place): "exact" | "loose" | undefined {
  const option = place.textOf(span);
  if (/^true$|StringComparison\.OrdinalIgnoreCase$/.test(option)) return "loose";
  return /^false$|StringComparison\.Ordinal$/.test(option) ? "exact" : undefined;
}
