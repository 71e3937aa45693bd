/** JavaScript's operators on constants. `undefined` stands for a result that is not certain. */
import ts from "typescript";
import type { SourceEnum } from "../../2-read/enums.ts";
import type { Analysis } from "../../5-analyse/site/analysis.ts";
import { isMemberConstant, type Constant, type MemberConstant } from "../../base/model/model.ts";

const { SyntaxKind } = ts;

export type Known = Constant | undefined;
type Primitive = Exclude<Constant, object>;

export function isList(constant: Known): constant is readonly Constant[] {
  return Array.isArray(constant);
}

function enumOf({ members: [first] }: MemberConstant, analysis: Analysis): SourceEnum | undefined {
  return first && analysis.definition.enums.find(({ byName }) => byName.get(first.name) === first);
}

/** Flags have none, since the raw enum may number them otherwise than the class. */
export function rawValueOf(constant: Known, analysis: Analysis): Primitive | undefined {
  if (isList(constant)) return undefined;
  if (!isMemberConstant(constant)) return constant;
  return enumOf(constant, analysis)?.model.flags ? undefined : constant.members[0]?.value;
}

export function isTruthy(constant: Known, analysis: Analysis): boolean | undefined {
  const raw = isList(constant) || rawValueOf(constant, analysis);
  return raw === undefined ? undefined : Boolean(raw);
}

export function areSame(left: Known, right: Known, analysis: Analysis): boolean | undefined {
  if (isMemberConstant(left) && isMemberConstant(right)) {
    // The unknown value of an open enum is no member.
    if (left.members.length + right.members.length === 1) return false;
  }
  const [a, b] = [rawValueOf(left, analysis), rawValueOf(right, analysis)];
  // A constant does not tell `null` from `undefined`.
  return a === undefined || b === undefined || (a === null && b === null) ? undefined : a === b;
}

const ON_NUMBERS: Partial<Record<ts.SyntaxKind, (a: number, b: number) => number | boolean>> = {
  [SyntaxKind.PlusToken]: (a, b) => a + b,
  [SyntaxKind.MinusToken]: (a, b) => a - b,
  [SyntaxKind.AsteriskToken]: (a, b) => a * b,
  [SyntaxKind.SlashToken]: (a, b) => a / b,
  [SyntaxKind.PercentToken]: (a, b) => a % b,
  [SyntaxKind.AsteriskAsteriskToken]: (a, b) => a ** b,
  [SyntaxKind.LessThanToken]: (a, b) => a < b,
  [SyntaxKind.LessThanEqualsToken]: (a, b) => a <= b,
  [SyntaxKind.GreaterThanToken]: (a, b) => a > b,
  [SyntaxKind.GreaterThanEqualsToken]: (a, b) => a >= b,
};

export function operate(
  operator: ts.SyntaxKind,
  left: Known,
  right: Known,
  analysis: Analysis,
): Known {
  const isEquality = operator === SyntaxKind.EqualsEqualsEqualsToken;
  if (isEquality || operator === SyntaxKind.ExclamationEqualsEqualsToken) {
    const same = areSame(left, right, analysis);
    return same === undefined ? undefined : same === isEquality;
  }
  if (operator === SyntaxKind.BarToken && isMemberConstant(left) && isMemberConstant(right)) {
    const subject = enumOf(left, analysis);
    const isUnion = subject?.model.flags && subject === enumOf(right, analysis);
    return isUnion ? { members: [...left.members, ...right.members] } : undefined;
  }
  const [a, b] = [rawValueOf(left, analysis), rawValueOf(right, analysis)];
  if (typeof a === "number" && typeof b === "number") return ON_NUMBERS[operator]?.(a, b);
  const isText = typeof a === "string" || typeof b === "string";
  return operator === SyntaxKind.PlusToken && isText ? concatenated([a, b]) : undefined;
}

export function concatenated(parts: readonly (Primitive | undefined)[]): string | undefined {
  return parts.some((part) => part === undefined || part === null) ? undefined : parts.join("");
}
