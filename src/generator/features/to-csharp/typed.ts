/** C# expressions with their types, and the types that TypeScript's stand for. */
import ts from "typescript";
import { alternativesOf } from "../../2-read/enum-types.ts";
import { stringLiteral } from "../../6-emit/csharp/literals.ts";
import type { ClassPlan } from "../../6-emit/csharp/plan.ts";

/** An `int` is a `number` that C# holds as one, such as a length. */
export type Primitive = "string" | "int" | "double" | "bool" | "BigInteger";

export type Kind =
  | Primitive
  | "null"
  | { readonly plan: ClassPlan }
  | { readonly item: Kind }
  /** `wraps` is set for a value object that stands for one primitive. */
  | {
      readonly name: string;
      readonly wraps?: Primitive | undefined;
      property(name: string, owner: string): Typed | undefined;
    };

export interface Typed {
  readonly text: string;
  readonly kind: Kind;
  /** How tightly its outermost operator binds. Left out, it has none. */
  readonly level?: number | undefined;
  readonly isOptional?: boolean | undefined;
}

const LEVELS = ["?", "??", "||", "&&", "== !=", "< <= > >= is", "+ -", "* / %", "!"].map((each) =>
  each.split(" "),
);

export function levelOf(operator: string): number {
  return LEVELS.findIndex((each) => each.includes(operator));
}

export function within({ text, level = Infinity }: Typed, least = Infinity): string {
  return level < least ? `(${text})` : text;
}

export function infix(left: Typed, operator: string, right: Typed, kind: Kind): Typed {
  const level = levelOf(operator);
  return { text: `${within(left, level)} ${operator} ${within(right, level + 1)}`, kind, level };
}

export function isNumber(kind: Kind): boolean {
  return kind === "int" || kind === "double";
}

export function areAlike(a: Kind, b: Kind): boolean {
  if (typeof a === "string" || typeof b === "string")
    return a === b || (isNumber(a) && isNumber(b));
  if ("item" in a) return "item" in b && a.item === b.item;
  return "plan" in a ? "plan" in b && a.plan === b.plan : "name" in b && a.name === b.name;
}

export function constantOf(value: string | number | boolean | bigint): Typed {
  if (typeof value === "string") return { text: stringLiteral(value), kind: "string" };
  if (typeof value === "boolean") return { text: String(value), kind: "bool" };
  const level = value < 0 ? levelOf("!") : undefined;
  if (typeof value === "bigint") {
    const isSmall = value === BigInt.asIntN(64, value);
    const text = isSmall
      ? `new System.Numerics.BigInteger(${value})`
      : `System.Numerics.BigInteger.Parse("${value}")`;
    return { text, kind: "BigInteger" };
  }
  if (value === (value | 0)) return { text: String(value), kind: "int", level };
  if (Number.isFinite(value)) return { text: `${value}d`, kind: "double", level };
  return {
    text: `double.${value > 0 ? "PositiveInfinity" : value < 0 ? "NegativeInfinity" : "NaN"}`,
    kind: "double",
  };
}

/** The class for the enum that a declaration is, or is a member of. */
export function planOf(
  declaration: ts.Node | undefined,
  plans: readonly ClassPlan[],
): ClassPlan | undefined {
  const owner = declaration && ts.isEnumMember(declaration) ? declaration.parent : declaration;
  if (!owner || !ts.isEnumDeclaration(owner)) return undefined;
  return plans.find(
    ({ model }) => model.name === owner.name.text && model.nameSpan.start === owner.name.getStart(),
  );
}

/** `undefined` unless it is one primitive type, or one enum of the file. */
export function kindOf(type: ts.Type, plans: readonly ClassPlan[]): Kind | undefined {
  const kinds = alternativesOf(type).map(({ flags, symbol }): Kind | undefined => {
    const plan = flags & ts.TypeFlags.EnumLike && planOf(symbol.valueDeclaration, plans);
    if (plan !== 0) return plan && { plan };
    if (flags & ts.TypeFlags.StringLike) return "string";
    if (flags & ts.TypeFlags.NumberLike) return "double";
    if (flags & ts.TypeFlags.BigIntLike) return "BigInteger";
    return flags & ts.TypeFlags.BooleanLike ? "bool" : undefined;
  });
  const [first] = kinds;
  return first && kinds.every((each) => each && areAlike(each, first)) ? first : undefined;
}

export function typeText(kind: Kind, nameOf: (type: ClassPlan | string) => string): string {
  if (typeof kind === "string") return kind === "BigInteger" ? "System.Numerics.BigInteger" : kind;
  if ("item" in kind) return `IReadOnlyList<${typeText(kind.item, nameOf)}>`;
  return nameOf("plan" in kind ? kind.plan : kind.name);
}
