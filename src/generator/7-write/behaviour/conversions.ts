/** What JavaScript does by itself where one type meets another. Each gives `undefined` if it cannot be said. */
import {
  areAlike,
  binary,
  BOOLEAN,
  call,
  cast,
  conditional,
  DOUBLE,
  isLiteral,
  isNull,
  isVague,
  literal,
  narrowed,
  not,
  nothing,
  nullable,
  STRING,
} from "../../../behaviour/build.ts";
import { isEmpty, noFlags } from "../../../behaviour/flag-sets.ts";
import { isSimple } from "../../../behaviour/flow.ts";
import type { Expression, Type } from "../../../behaviour/model.ts";

export function coerced(value: Expression, type: Type): Expression | undefined {
  if (isLiteral(value, null)) return type.isNullable ? nothing(type) : undefined;
  if (value.type.isNullable && !type.isNullable) return undefined;
  if (areAlike(value.type, type)) return value;
  if (type.kind === "flags" && (isLiteral(value, 0) || isLiteral(value, 0n))) return noFlags(type);
  if (value.kind === "conditional") {
    const [yes, no] = [coerced(value.whenTrue, type), coerced(value.whenFalse, type)];
    return yes && no && conditional(value.test, yes, no);
  }
  if (
    value.kind === "list" &&
    "item" in type &&
    (type.kind === "set") === (value.type.kind === "set")
  ) {
    const items = value.items.map((item) => coerced(item, type.item));
    const kind = type.kind === "set" ? "set" : "list";
    return items.every((item) => item !== undefined)
      ? { kind: "list", items, type: { kind, item: type.item } }
      : undefined;
  }
  if (type.kind === "iterable" && "item" in value.type)
    return areAlike({ ...value.type, kind: "iterable" }, type) ? value : undefined;
  if (value.type.kind !== "int" || type.kind !== "double") return undefined;
  return whereThere(value, (there) => cast(DOUBLE, there));
}

/** What `use` makes of a value, or null for null. */
export function whereThere(
  value: Expression,
  use: (there: Expression) => Expression,
): Expression | undefined {
  if (!value.type.isNullable) return use(value);
  if (!isSimple(value)) return undefined;
  const result = use(narrowed(value));
  return conditional(isNull(value), nothing(result.type), result);
}

/** The two in the type that holds both. */
export function unified(a: Expression, b: Expression): [Expression, Expression] | undefined {
  const givesWay = a.type.kind === "int" || b.type.kind === "flags";
  const wider = isVague(a) || (givesWay && !isVague(b)) ? b.type : a.type;
  const [first, second] = [a, b].map((each) => coerced(each, nullable(wider)));
  return first && second && [first, second];
}

/** `0`, `""` and `NaN` are false. A member must have been replaced by its value if one is. */
export function truthy(value: Expression): Expression | undefined {
  const { kind, isNullable } = value.type;
  if (kind === "boolean") return isNullable ? binary(value, "==", literal(true)) : value;
  if (kind === "enum" || kind === "instant" || "item" in value.type) return not(isNull(value));
  if ((isNullable || kind === "double") && !isSimple(value)) return undefined;
  const there = narrowed(value);
  if (kind === "flags") return binary(not(isNull(value)), "&&", not(isEmpty(there)));
  const empty = kind === "string" ? literal("") : cast(there.type, literal(0));
  const filled = binary(there, "!=", empty);
  const whole =
    kind === "double" ? binary(filled, "&&", not(call("isNaN", BOOLEAN, there))) : filled;
  return binary(not(isNull(value)), "&&", whole);
}

/** A whole number that was only made a `double` because JavaScript has nothing else. */
export function wholeIn(value: Expression): Expression | undefined {
  if (value.type.kind === "int") return value;
  const isExact =
    value.kind === "cast" &&
    value.type.kind === "double" &&
    (value.operand.type.kind === "int" || /^(field|built-in|call)$/.test(value.operand.kind)) &&
    !inexact.has(value);
  return isExact ? value.operand : undefined;
}

const inexact = new WeakSet<Expression>();

/** `Number(bigint)`, which rounds. */
export function rounded(long: Expression): Expression {
  const value = cast(DOUBLE, long);
  inexact.add(value);
  return value;
}

/** As a part of a template. */
export function spelt(value: Expression): Expression | undefined {
  const { kind, isNullable } = value.type;
  if (isNullable) return undefined;
  if (kind === "boolean") return conditional(value, literal("true"), literal("false"));
  if (kind === "double") return wholeIn(value) ?? call("scriptText", STRING, value);
  return kind === "string" || kind === "int" || kind === "long" ? value : undefined;
}
