/** Operators and casts, with the promotions that C#, Java and Kotlin share. */
import {
  binary,
  BOOLEAN,
  cast,
  INT,
  isLiteral,
  isNull,
  isNumber,
  literal,
  not,
  nullable,
  present,
} from "../../behaviour/build.ts";
import { nodesIn } from "../../behaviour/flow.ts";
import type { Expression } from "../../behaviour/model.ts";
import type { Span } from "../../generator/base/model/result.ts";
import { either, type Of } from "./expressions.ts";
import { sameSets, setOperation } from "./flag-sets.ts";
import { neverIs, numberOf, rankOf } from "./members.ts";
import type { Place } from "./place.ts";
import { joined, letterCase } from "./text.ts";
import { commonType, converted, draftOf, isNothing, marksOf, typeOf } from "./types.ts";

function isWhole({ type }: Expression): boolean {
  return type.kind === "int" || type.kind === "long";
}

export function mayThrow(value: Expression): boolean {
  return [...nodesIn(value)].some(
    (node) =>
      node.kind === "not-null" ||
      node.kind === "invoke" ||
      (node.kind === "binary" &&
        /^[/%]$/.test(node.operator) &&
        isWhole(node) &&
        !(node.right.kind === "literal" && node.right.value)),
  );
}

/** An operand of arithmetic. The JVM throws for null there, while C# gives null. */
function operandOf(value: Expression, place: Place): Expression | undefined {
  if (isNothing(value) || (value.type.isNullable && place.language === "C#")) return undefined;
  const isCode = value.kind === "literal" && marksOf(value).isChar && place.language !== "Kotlin";
  return isCode ? literal(String(value.value).charCodeAt(0)) : present(value);
}

const OPPOSITES: Readonly<Record<string, string>> = { "<": ">=", "<=": ">", ">": "<=", ">=": "<" };

/** Whole numbers have no NaN, so of two opposite comparisons one holds. */
function opposite(test: Expression): Expression {
  const operator = test.kind === "binary" && isWhole(test.left) && OPPOSITES[test.operator];
  return operator ? { ...test, operator } : not(test);
}

export function unaryOf(written: Of<"unary">, place: Place): Expression | undefined {
  const { operator } = written;
  const value = place.typed(written.operand);
  if (operator === "lower" || operator === "upper")
    return letterCase(operator, value, written.span, place);
  const operand = operandOf(value, place);
  if (!operand) return undefined;
  const { type } = operand;
  if (operator === "!") return type.kind === "boolean" ? opposite(operand) : undefined;
  if (operator === "+") return isNumber(type) ? operand : undefined;
  // The evaluator knows the types of negative constants, such as the least `int`.
  if (operand.kind === "literal" || !/^[-~]$/.test(operator)) return undefined;
  const fits = isWhole(operand) || (operator === "-" && type.kind === "double");
  return fits ? { kind: "unary", operator, operand, type } : undefined;
}

export function binaryOf(written: Of<"binary">, place: Place): Expression | undefined {
  const { operator, span } = written;
  if (operator === "&&" || operator === "||") {
    const left = place.as(BOOLEAN, written.left);
    if (isLiteral(left, operator === "||")) return left;
    const right = place.given(left, operator === "&&").as(BOOLEAN, written.right);
    if (isLiteral(right, operator === "&&")) return left;
    return right.kind === "literal" && !mayThrow(left) ? right : binary(left, operator, right);
  }
  const left = place.typed(written.left);
  if (operator === "??")
    return left.type.isNullable ? orElse(left, place.typed(written.right)) : left;
  if (left.type.kind === "flags" && /^[&|^]$/.test(operator))
    return setOperation(left, written, place);
  if (operator === "case") {
    const owner = draftOf(left.type, place.frame)?.declaration;
    const label = owner && written.right.kind === "name" ? written.right.path.at(-1)! : undefined;
    const isMember = label !== undefined && owner!.members!.some(({ name }) => name === label);
    return equality(
      left,
      isMember ? { kind: "member", name: label, type: left.type } : place.typed(written.right),
      place,
    );
  }
  const right = place.typed(written.right);
  if (/^[=!]==?$/.test(operator)) {
    const isObject = ({ type }: Expression): boolean =>
      type.kind === "string" ? !("isChar" in type) : !("name" in type) && !!type.isNullable;
    const isIdentity =
      operator.length === 3 && [left, right].every((each) => isObject(each) && !isNothing(each));
    const test = isIdentity ? undefined : equality(left, right, place);
    return test && operator.startsWith("!") ? not(test) : test;
  }
  const isText = (each: Expression): boolean =>
    each.type.kind === "string" && !marksOf(each).isChar;
  if (operator === "+" && (isText(left) || isText(right)) && !("item" in left.type))
    return joined([left, right], span, place);
  const [a, b] = [operandOf(left, place), operandOf(right, place)];
  if (
    a &&
    b &&
    operator === "/" &&
    place.language === "C#" &&
    [a, b].every((each) => isWhole(each) && each.kind !== "literal")
  )
    place.differs(span, "the least whole number divided by -1 wraps, and does not throw");
  if (a?.type.kind === "instant") return b && inOrder(a, operator, b, span, place);
  return a && b && arithmetic(a, operator, b, place);
}

export function inOrder(
  a: Expression,
  operator: string,
  b: Expression,
  span: Span,
  place: Place,
): Expression | undefined {
  if (!/^[<>]=?$/.test(operator) || b.type.kind !== "instant") return undefined;
  place.differs(span, "times are compared to the millisecond");
  return binary(a, operator, b);
}

export function orElse(left: Expression, right: Expression): Expression | undefined {
  if (!left.type.isNullable || isNothing(right)) return left;
  if (isNothing(left)) return right;
  // `a?.b ?: c` needs only one test.
  if (left.kind === "conditional" && isNothing(left.whenTrue) && !left.whenFalse.type.isNullable)
    return either(left.test, right, left.whenFalse);
  const other = converted(right, nullable(left.type));
  return other && binary(left, "??", other);
}

export function equality(
  left: Expression,
  right: Expression,
  place: Place,
): Expression | undefined {
  if (isNothing(left) || isNothing(right)) {
    const other = isNothing(left) ? right : left;
    if (isNothing(other)) return literal(true);
    return other.type.isNullable || !mayThrow(other) ? isNull(other) : undefined;
  }
  if (left.type.kind === "flags") return sameSets(left, right);
  if (right.type.kind === "flags") return sameSets(right, left);
  const [a, b] = [left, right].map((each) => {
    if (each.kind === "this") return place.frame.self!.member!.name;
    return each.kind === "member" ? each.name : each.kind === "literal" ? each.value : undefined;
  });
  const type = commonType([left, right]);
  if (!type || "item" in type || type.kind === "instant") return undefined;
  if (a !== undefined && b !== undefined && left.type.kind === right.type.kind)
    return literal(a === b);
  if (neverIs(left, right, place) || neverIs(right, left, place)) return literal(false);
  // Java opens a box to compare it with a number.
  const opens = place.language === "Java" && (isNumber(type) || type.kind === "boolean");
  const side = (each: Expression): Expression =>
    converted(each, opens ? nullable(type, false) : type)!;
  return binary(side(left), "==", side(right));
}

function arithmetic(
  left: Expression,
  operator: string,
  right: Expression,
  place: Place,
): Expression | undefined {
  const isOrder = /^[<>]=?$/.test(operator);
  if (left.type.kind === "enum") {
    const [a, b] = [left, right].map((each) => (isOrder ? rankOf(each, place) : undefined));
    return a && b && arithmetic(a, operator, b, place);
  }
  if (left.type.kind === "boolean" && right.type.kind === "boolean") {
    if (operator === "^") return binary(left, "!=", right);
    return /^[&|]$/.test(operator) && !mayThrow(right)
      ? binary(left, operator + operator, right)
      : undefined;
  }
  if (/^(<<|>>>?)$/.test(operator))
    return isWhole(left) && isWhole(right) ? binary(left, operator, cast(INT, right)) : undefined;
  const type = commonType([left, right]);
  if (!type || !isNumber(type)) return undefined;
  const [a, b] = [converted(left, type)!, converted(right, type)!];
  const fits = /^[&|^]$/.test(operator)
    ? isWhole(a)
    : isOrder || (/^[-+*/%]$/.test(operator) && type.kind !== "decimal");
  if (operator === "|" && fits && (isLiteral(a, 0) || isLiteral(a, 0n))) return b;
  return fits ? binary(a, operator, b) : undefined;
}

export function castOf(written: Of<"cast">, place: Place): Expression | undefined {
  const { declaration } = place.frame;
  const type = typeOf(written.type, declaration, place.frame);
  if (!type) return undefined;
  const value = place.typed(written.operand);
  if (!isNumber(type) || isNothing(value) || type.isNullable) {
    // A reference of Java's or C#'s takes null without saying so.
    const isLoose = !isNumber(type) && type.kind !== "boolean" && place.language !== "Kotlin";
    return converted(value, isLoose ? nullable(type) : type);
  }
  const operand =
    value.type.kind === "enum"
      ? numberOf(value, place)
      : operandOf(value.type.isNullable ? present(value) : value, place);
  if (!operand || !isNumber(operand.type)) return undefined;
  if (type.kind === "decimal" || operand.type.kind === "decimal")
    // A `float` and a `decimal` have one kind here, so only a constant shows that nothing is rounded.
    return operand.type.kind === "decimal" ? undefined : converted(operand, type);
  const { bits = 64, signed = true } = written.type.kind === "integer" ? written.type : {};
  if (bits >= 32) return cast(type, operand);
  if (!isWhole(operand)) return undefined;
  const [whole, spare] = [cast(INT, operand), literal(32 - bits)];
  return signed
    ? binary(binary(whole, "<<", spare), ">>", spare)
    : binary(whole, "&", literal(2 ** bits - 1));
}
