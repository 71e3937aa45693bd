/** Comparisons, and the operators that choose between two values. */
import ts from "typescript";
import {
  binary,
  conditional,
  hasOrder,
  isLiteral,
  isNull,
  literal,
  narrowed,
  not,
} from "../../../behaviour/build.ts";
import { isSimple } from "../../../behaviour/flow.ts";
import type { Expression } from "../../../behaviour/model.ts";
import { alternativesOf } from "../../2-read/enum-types.ts";
import { bareValue } from "../../base/syntax/nodes.ts";
import { unified } from "./conversions.ts";
import type { ExpressionReader } from "./expressions.ts";

export function comparison(
  first: ts.Expression,
  written: string,
  second: ts.Expression,
  reader: ExpressionReader,
): Expression | undefined {
  if (/^[<>]/.test(written)) {
    const [larger, smaller] = written === "<" ? [second, first] : [first, second];
    const set = written.length === 1 && reader.sets.typeOf(larger);
    if (set) return reader.sets.above(set, larger, smaller);
    const sides = unified(reader.primitive(first), reader.primitive(second));
    return sides && hasOrder(sides[0].type) ? binary(sides[0], written, sides[1]) : undefined;
  }
  const same = equality(first, second, written.length === 3, reader);
  return same && (written.startsWith("!") ? not(same) : same);
}

export function equality(
  first: ts.Expression,
  second: ts.Expression,
  isStrict: boolean,
  reader: ExpressionReader,
): Expression | undefined {
  const [left, right] = [reader.maybe(first), reader.maybe(second)];
  if (isLiteral(left, null) && !isLiteral(right, null))
    return equality(second, first, isStrict, reader);
  if (isLiteral(right, null)) {
    // Other languages have one absent value, so the test must take whichever this may be.
    const isOther = bareValue(second).kind === ts.SyntaxKind.NullKeyword ? "Undefined" : "Null";
    const type = reader.catalogue.analysis.types.typeAt(first);
    const misses = alternativesOf(type).some(({ flags }) => flags & ts.TypeFlags[isOther]);
    const lacksRow = isOther === "Undefined" && left !== reader.read(first);
    return isStrict && (misses || lacksRow) ? undefined : isNull(left);
  }
  const set = [left, right].find(({ type }) => type.kind === "flags");
  if (set) return reader.sets.same(set.type, first, second);
  if (left.kind === "member" && right.kind === "member") return literal(left.name === right.name);
  const isMixed = (left.type.kind === "enum") !== (right.type.kind === "enum");
  const sides = isMixed
    ? unified(reader.primitive(first), reader.primitive(second))
    : unified(left, right);
  if (!sides || "item" in sides[0].type || sides[0].type.kind === "instant") return undefined;
  // Boxed doubles compare by their bits.
  const areBoxed = sides.every(({ type }) => type.isNullable && type.kind === "double");
  return areBoxed ? undefined : binary(sides[0], "==", sides[1]);
}

/** `&&`, `||` and `??` give one of their operands. */
export function logical(
  node: ts.BinaryExpression,
  operator: string,
  reader: ExpressionReader,
): Expression | undefined {
  const [left, right] = [reader.maybe(node.left), reader.read(node.right)];
  if (operator === "??" && (!left.type.isNullable || isLiteral(right, null))) return left;
  const areTests = [left, right].every(({ type }) => type.kind === "boolean" && !type.isNullable);
  if (operator !== "??" && areTests) return binary(left, operator, right);
  if (operator === "||" && isSimple(left)) {
    const sides = unified(narrowed(left), right);
    return sides && conditional(reader.test(node.left), ...sides);
  }
  const sides = operator === "??" ? unified(left, right) : undefined;
  if (!sides) return undefined;
  const [value, fallback] = sides;
  const isChain = value.kind === "conditional" && isLiteral(value.whenTrue, null);
  return isChain && !value.whenFalse.type.isNullable
    ? conditional(value.test, fallback, value.whenFalse)
    : binary(value, "??", fallback);
}
