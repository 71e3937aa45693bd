/** Makes the operations on flag sets, and finds the tests that bit masks spell out. */
import { binary, BOOLEAN, not, nullable } from "./build.ts";
import { isSimple } from "./flow.ts";
import type { Expression, SetOperation, Type } from "./model.ts";

function made(operation: SetOperation, type: Type, ...items: Expression[]): Expression {
  return { kind: "set-operation", operation, items, type };
}

function operandsOf(value: Expression, operation: SetOperation): readonly Expression[] {
  return value.kind === "set-operation" && value.operation === operation ? value.items : [];
}

export function noFlags(type: Type): Expression {
  return made("none", nullable(type, false));
}

function isNone(value: Expression): boolean {
  if (value.kind === "member") return value.bits === 0n;
  return value.kind === "set-operation" && value.operation === "none";
}

export function isSingle(value: Expression): value is Extract<Expression, { kind: "member" }> {
  const bits = (value.kind === "member" && value.bits) || 0n;
  return bits > 0n && (bits & (bits - 1n)) === 0n;
}

/** The sets that `a | b | c` joins. */
export function joinedIn(value: Expression): Expression[] {
  const items = operandsOf(value, "with");
  return items.length > 0 ? items.flatMap(joinedIn) : [value];
}

function isConstant(value: Expression): boolean {
  return joinedIn(value).every(({ kind }) => kind === "member");
}

/** `|`, `&` or `^`, or `&~` for `left & ~right`. */
export function combined(left: Expression, operator: string, right: Expression): Expression {
  if (operator === "&" && isConstant(left) && !isConstant(right)) return combined(right, "&", left);
  const operation = ({ "|": "with", "&": "intersect", "&~": "without" } as const)[operator];
  return made(operation ?? "toggle", left.type, left, right);
}

export function has(set: Expression, mask: Expression): Expression {
  return made("has", BOOLEAN, set, mask);
}

export function isEmpty(value: Expression): Expression {
  const [set, mask] = operandsOf(value, "intersect");
  if (set && mask) return not(isSingle(mask) ? has(set, mask) : made("hasAny", BOOLEAN, set, mask));
  return made("isEmpty", BOOLEAN, value);
}

/** `left == right`. In `(set & mask) == mask`, the mask is then worked out once. */
export function areSame(left: Expression, right: Expression): Expression {
  const mayLack = left.type.isNullable || right.type.isNullable;
  for (const [masked, mask] of mayLack ? [] : [[left, right] as const, [right, left] as const]) {
    const both = operandsOf(masked, "intersect");
    if (isNone(mask) && (both[0] || mask.kind !== "member")) return isEmpty(masked);
    const at = both.findLastIndex((each) => isRepeatOf(each, mask));
    if (at >= 0) return has(both[1 - at]!, mask);
  }
  return binary(left, "==", right);
}

function isRepeatOf(a: Expression, b: Expression): boolean {
  const [first, second] = [a, b].map(joinedIn);
  return first!.every(isSimple) && second!.every(isSimple) && keyOf(first) === keyOf(second);
}

function keyOf(part: unknown): string {
  return JSON.stringify(part, (key, value: unknown) =>
    /^(type|bits)$/.test(key) ? undefined : value,
  );
}
