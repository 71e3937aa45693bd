/** Types and constants as C# expressions. */
import type { Code } from "../../base/model/code.ts";
import { isMemberConstant, type Constant } from "../../base/model/model.ts";
import { identifierOf, type ClassContext, type Naming } from "./context.ts";
import type { DataType, Scalar } from "../typed/data-types.ts";
import { braces, conditional, documented, returning } from "./layout.ts";
import { stringLiteral } from "./literals.ts";
import type { ClassPlan } from "./plan.ts";

export function scalarText(scalar: Scalar, { net }: ClassContext): string {
  return scalar === "BigInteger" ? net.BigInteger : scalar;
}

export function typeText(type: DataType, context: ClassContext): string {
  const mark = type.isNullable ? "?" : "";
  if (type.kind === "scalar") return scalarText(type.scalar, context) + mark;
  if (type.kind === "enum") return className(context.classOf(type.sample), context, false) + mark;
  return `${context.net.IReadOnlyList}<${typeText(type.item, context)}>${mark}`;
}

export function className(other: ClassPlan, context: ClassContext, isExpression: boolean): string {
  // C# lets a property have the name of its own type.
  const isOfThatType = context.properties.some(
    ({ name, type }) =>
      name === other.self && type.kind === "enum" && context.classOf(type.sample) === other,
  );
  const isHidden = isExpression && context.scope.has(other.self) && !isOfThatType;
  if (other.namespace === context.namespace && !isHidden) return other.self;
  return `global::${other.namespace ? `${other.namespace}.` : ""}${other.self}`;
}

export function constantText(constant: Constant, type: DataType, context: ClassContext): string {
  if (constant === null) return "null";
  if (Object.is(constant, -0) && type.kind === "scalar" && type.scalar === "double") return "-0d";
  if (isMemberConstant(constant)) {
    const texts = constant.members.map((member) => {
      const owner = context.classOf(member);
      const isOwn = owner.model === context.model;
      return (isOwn ? "" : `${className(owner, context, true)}.`) + identifierOf(owner, member);
    });
    return texts.join(" | ");
  }
  if (typeof constant !== "object")
    return scalarLiteral(constant, type.kind === "scalar" ? type.scalar : "object", context);
  const item = type.kind === "list" ? type.item : type;
  return `[${constant.map((each) => constantText(each, item, context)).join(", ")}]`;
}

export function scalarLiteral(
  value: Exclude<Constant, object | null>,
  scalar: Scalar,
  context: ClassContext,
): string {
  if (typeof value === "string") return stringLiteral(value);
  if (typeof value === "boolean") return String(value);
  if (typeof value === "bigint") {
    // As in JSON, a bigint among other types is text.
    if (scalar === "object") return `"${value}"`;
    const fits = value >= -(1n << 63n) && value < 1n << 64n;
    return fits ? `${value}` : `${context.net.BigInteger}.Parse("${value}", ${invariant(context)})`;
  }
  if (Number.isNaN(value)) return "double.NaN";
  if (!Number.isFinite(value)) return `double.${value > 0 ? "Positive" : "Negative"}Infinity`;
  const text = String(value).replace("e+", "e");
  const readsAsInteger = /^-?\d+$/.test(text);
  return readsAsInteger && (scalar === "object" || !Number.isSafeInteger(value))
    ? `${text}d`
    : text;
}

export function invariant({ net }: Naming): string {
  return `${net.CultureInfo}.InvariantCulture`;
}

/** An expression's value as the text that JavaScript's `String` makes of it. */
export function asText(expression: string, scalar: Scalar, context: ClassContext): string {
  if (scalar === "string") return expression;
  if (scalar === "double") return `FormatNumber(${expression})`;
  if (scalar === "object") return `${expression} as string ?? FormatNumber((double)${expression})`;
  return `${expression}.ToString(${invariant(context)})`;
}

export function numberFormatter(context: ClassContext): Code {
  const { net } = context;
  const culture = invariant(context);
  const spelled = conditional(
    "double.Abs(number) is >= 1e-6 and < 1e21",
    `decimal.Parse(text, ${net.NumberStyles}.Float, ${culture}).ToString(${culture})`,
    'text.Replace("E-0", "e-").Replace("E", "e")',
  );
  return documented(
    "Spells a number as JavaScript does.",
    braces(
      "private static string FormatNumber(double number)",
      "// Adding zero takes the sign off -0.",
      `var text = (number + 0.0).ToString(${culture});`,
      returning(spelled),
    ),
  );
}
