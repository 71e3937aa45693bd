/** The values of a C# `[Flags]` enum, and what code does with them. */
import { isLiteral } from "../../behaviour/build.ts";
import { areSame, combined, has, isEmpty, joinedIn } from "../../behaviour/flag-sets.ts";
import { isSimple } from "../../behaviour/flow.ts";
import type { Expression, Type } from "../../behaviour/model.ts";
import type { Draft } from "../resolve/draft.ts";
import { isFlag } from "../resolve/numbers.ts";
import type { Of } from "./expressions.ts";
import type { Place } from "./place.ts";

/** JavaScript's operators agree with C#'s on 32 signed bits. */
export function fitsOperators({ declaration, members }: Draft): boolean {
  const fits = (value: unknown): boolean =>
    typeof value === "bigint" && value === BigInt.asIntN(32, value);
  return !!declaration.integer && members.every(({ value }) => fits(value));
}

/** By its name, or else as its single flags. */
export function constantSet(bits: bigint, { members }: Draft, type: Type): Expression | undefined {
  const named = members
    .filter(({ sameAs }) => !sameAs)
    .map(
      ({ source, value }) =>
        ({ kind: "member", name: source.name, bits: value as bigint, type }) as const,
    );
  const singles = named.filter((each) => isFlag(each.bits) && each.bits & bits);
  const isWhole = bits > 0n && singles.reduce((all, each) => all | each.bits, 0n) === bits;
  return (
    named.find((each) => each.bits === bits) ??
    (isWhole ? (singles as Expression[]).reduce((a, b) => combined(a, "|", b)) : undefined)
  );
}

/** `|`, `&` or `^`, whose left side is a set. */
export function setOperation(
  left: Expression,
  { operator, right }: Of<"binary">,
  place: Place,
): Expression | undefined {
  const isRemoved = operator === "&" && right.kind === "unary" && right.operator === "~";
  const other = place.typed(isRemoved ? right.operand : right);
  return [left, other].every(({ type }) => type.kind === "flags" && !type.isNullable)
    ? combined(left, isRemoved ? "&~" : operator, other)
    : undefined;
}

export function sameSets(set: Expression, other: Expression): Expression | undefined {
  if (isLiteral(other, 0) && !set.type.isNullable) return isEmpty(set);
  return other.type.kind === "flags" ? areSame(set, other) : undefined;
}

/** `HasFlag`. TypeScript names the mask twice. */
export function hasFlag(set: Expression, mask: Expression): Expression | undefined {
  const fits = mask.type.kind === "flags" && !mask.type.isNullable && !set.type.isNullable;
  return fits && joinedIn(mask).every(isSimple) ? has(set, mask) : undefined;
}
