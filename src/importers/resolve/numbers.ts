/** The values of a C# `enum`, and whether they make a flag set. */
import type { Expression, IntegerType } from "../model.ts";
import type { Context, Draft, DraftMember } from "./draft.ts";

/** `false` after an error. */
export function resolveNumbers(draft: Draft, { source, evaluator }: Context): boolean {
  const { declaration, members } = draft;
  const firsts = new Map<bigint, DraftMember>();
  for (const [index, member] of members.entries()) {
    const number = evaluator.numberOf(declaration, index);
    if (number.kind !== "integer") {
      const cause = number.kind === "unknown" ? number.cause : member.source.span;
      const facts = {
        enum: declaration.name,
        member: member.source.name,
        cause: source.brief(cause),
      };
      source.report("import-unknown-value", cause, facts);
      return false;
    }
    member.value = number.value;
    member.sameAs = firsts.get(number.value);
    if (!member.sameAs) firsts.set(number.value, member);
  }
  if (!declaration.notes.annotations.some(({ name }) => name === "Flags")) return true;

  const type = declaration.integer!;
  const known = members
    .map(({ value }) => bitsOf(value as bigint, type))
    .reduce((all, bits) => (isFlag(bits) ? all | bits : all), 0n);
  const values = members.map((member) => asFlags(member, type, known));
  const stray = members[values.indexOf(undefined)];
  if (stray)
    source.report("import-not-flags", stray.source.span, {
      enum: declaration.name,
      member: stray.source.name,
    });
  else for (const [index, member] of members.entries()) member.value = values[index];
  draft.isFlags = !stray;
  return true;
}

export function isFlag(bits: bigint): boolean {
  return bits > 0n && (bits & (bits - 1n)) === 0n;
}

/** A flag set reads the negative form of 32 and 64 bits, and of no other width. */
function bitsOf(value: bigint, { bits }: IntegerType): bigint {
  return bits >= 32 ? BigInt.asUintN(bits, value) : value;
}

/** The value as a flag set holds it, or `undefined` if that would lose a bit that was meant. */
function asFlags(
  { value, source }: DraftMember,
  type: IntegerType,
  known: bigint,
): bigint | undefined {
  const number = value as bigint;
  const bits = bitsOf(number, type);
  if (bits >= 0n && (bits & ~known) === 0n) return bits;
  // These mean "all" or "all but", and a flag set keeps the flags among their bits.
  if (number === -1n || [31n, 32n, 63n, 64n].some((width) => number === (1n << width) - 1n))
    return number;
  const signed = type.bits >= 32 ? BigInt.asIntN(type.bits, number) : number;
  return signed < 0n && (~signed & ~known) === 0n && hasComplement(source.value)
    ? signed
    : undefined;
}

function hasComplement(expression: Expression | undefined): boolean {
  if (expression?.kind === "binary")
    return expression.operator === "^" || [expression.left, expression.right].some(hasComplement);
  if (expression?.kind === "unary") return expression.operator === "~";
  return expression?.kind === "cast"
    ? hasComplement(expression.operand)
    : expression?.kind === "name";
}
