/** Arithmetic as C#, Java and Kotlin do it: in types of fixed width. `undefined` is no answer. */
import type { IntegerType, IntegerValue, Type, Value } from "../model.ts";
import { INT, integerType, LONG, UINT, ULONG, wrap } from "../syntax/literals.ts";

function integer(value: bigint, type: IntegerType): IntegerValue {
  return { kind: "integer", type, value: wrap(value, type) };
}

/** Characters and narrow integers become `int` before any operator sees them. */
function promoted(value: Value): IntegerValue | undefined {
  if (value.kind === "char") return integer(BigInt(value.value.charCodeAt(0)), INT);
  if (value.kind !== "integer") return undefined;
  return integer(value.value, value.type.bits < 32 ? INT : value.type);
}

function realOf(value: Value): number | undefined {
  if (value.kind === "float" || value.kind === "double" || value.kind === "decimal")
    return value.value;
  const whole = promoted(value);
  return whole && Number(whole.value);
}

/** An operator on a value of a C# enum gives a value of that enum. */
function withinEnum(result: IntegerValue, ...operands: Value[]): IntegerValue {
  const [owner] = operands.flatMap((each) => (each.kind === "integer" && each.owner) || []);
  return owner?.integer ? { ...integer(result.value, owner.integer), owner } : result;
}

export function unary(operator: string, operand: Value): Value | undefined {
  if (operator === "checked") return operand;
  if (operand.kind === "boolean")
    return operator === "!" ? { ...operand, value: !operand.value } : undefined;
  // Beyond ASCII, the case of a letter depends on the locale.
  if (
    operand.kind === "string" &&
    /^[ -~]*$/.test(operand.value) &&
    /^(lower|upper)$/.test(operator)
  )
    return {
      kind: "string",
      value: operand.value[operator === "lower" ? "toLowerCase" : "toUpperCase"](),
    };
  const whole = promoted(operand);
  if (operator === "+") return whole ?? operand;
  if (operator === "~") return whole && withinEnum(integer(~whole.value, whole.type), operand);
  if (operator !== "-") return undefined;
  // C# has no negative literals: -2147483648 is the one `uint` whose negation is an `int`.
  if (whole)
    return integer(
      -whole.value,
      whole.type.signed ? whole.type : whole.value === 1n << 31n ? INT : LONG,
    );
  return "value" in operand && typeof operand.value === "number"
    ? ({ ...operand, value: -operand.value } as Value)
    : undefined;
}

export function binary(operator: string, left: Value, right: Value): Value | undefined {
  if (left.kind === "boolean" && right.kind === "boolean")
    return logical(operator, left.value, right.value);
  if (left.kind === "member" && right.kind === "member")
    return logical(operator, true, left.member === right.member, /^[=!]=$/);
  if (/^[=!]=$/.test(operator) && (left.kind === "null" || right.kind === "null"))
    return logical(operator, true, left.kind === right.kind);
  const [a, b] = [promoted(left), promoted(right)];
  if (a && b) {
    const result = compared(operator, a.value, b.value) ?? integral(operator, a, b);
    return result?.kind === "integer" ? withinEnum(result, left, right) : result;
  }
  let [x, y] = [realOf(left), realOf(right)];
  const kinds = [left.kind, right.kind];
  if (x === undefined || y === undefined) return undefined;
  // Doubles keep the order of decimals, but not their sums.
  if (kinds.includes("decimal")) return compared(operator, x, y);
  const kind = kinds.includes("double") ? "double" : "float";
  if (kind === "float") [x, y] = [Math.fround(x), Math.fround(y)];
  const value = { "+": x + y, "-": x - y, "*": x * y, "/": x / y, "%": x % y }[operator];
  if (value === undefined) return compared(operator, x, y);
  return { kind, value: kind === "float" ? Math.fround(value) : value };
}

function logical(operator: string, a: boolean, b: boolean, allowed = /./): Value | undefined {
  const value = {
    "&&": a && b,
    "&": a && b,
    "||": a || b,
    "|": a || b,
    "^": a !== b,
    "!=": a !== b,
    "==": a === b,
  }[operator];
  return value === undefined || !allowed.test(operator) ? undefined : { kind: "boolean", value };
}

function compared<T extends number | bigint>(operator: string, a: T, b: T): Value | undefined {
  const value = {
    "<": a < b,
    "<=": a <= b,
    ">": a > b,
    ">=": a >= b,
    "==": a === b,
    "!=": a !== b,
  }[operator];
  return value === undefined ? undefined : { kind: "boolean", value };
}

function integral(operator: string, left: IntegerValue, right: IntegerValue): Value | undefined {
  const [a, b] = [left.value, right.value];
  const count = b & BigInt(left.type.bits - 1);
  if (operator === "<<") return integer(a << count, left.type);
  if (operator === ">>") return integer(a >> count, left.type);
  if (operator === ">>>") return integer(BigInt.asUintN(left.type.bits, a) >> count, left.type);
  if (operator === "/" || operator === "%")
    return b === 0n
      ? undefined
      : integer(operator === "/" ? a / b : a % b, commonType(left, right));
  const value = {
    "+": a + b,
    "-": a - b,
    "*": a * b,
    "&": a & b,
    "|": a | b,
    "^": a ^ b,
  }[operator];
  return value === undefined ? undefined : integer(value, commonType(left, right));
}

/** A constant that is not negative converts to the other operand's unsigned type. */
function commonType(left: IntegerValue, right: IntegerValue): IntegerType {
  const has = (bits: number, signed: boolean): boolean =>
    [left.type, right.type].some((type) => type.bits === bits && type.signed === signed);
  if (has(64, false)) return ULONG;
  if (has(64, true)) return LONG;
  if (!has(32, false)) return INT;
  return left.value < 0n || right.value < 0n ? LONG : UINT;
}

/** A cast, or the conversion that an assignment makes. A named type is for the caller to judge. */
export function converted(value: Value, type: Type): Value | undefined {
  if (value.kind === "null" || value.kind === "unknown") return value;
  const real = realOf(value);
  switch (type.kind) {
    case "integer": {
      const whole = promoted(value);
      if (whole) return integer(whole.value, type);
      // Out of range, each language has an answer of its own.
      const cut =
        real !== undefined && Number.isFinite(real) ? BigInt(Math.trunc(real)) : undefined;
      return cut !== undefined && wrap(cut, type) === cut ? integer(cut, type) : undefined;
    }
    case "char": {
      const code = converted(value, integerType(16, false));
      return code?.kind === "integer"
        ? { kind: "char", value: String.fromCharCode(Number(code.value)) }
        : undefined;
    }
    case "float":
      return real === undefined ? undefined : { kind: "float", value: Math.fround(real) };
    case "double":
      return real === undefined ? undefined : { kind: "double", value: real };
    case "decimal":
      if (value.kind === "decimal") return value;
      return value.kind === "integer" && Number.isSafeInteger(real)
        ? { kind: "decimal", value: real! }
        : undefined;
    case "named":
      return value;
    default:
      return value.kind === type.kind ? value : undefined;
  }
}
