/** Arithmetic. It is on doubles, unless `| 0`, `Math.imul` or `BigInt.asIntN` says otherwise. */
import ts from "typescript";
import {
  binary,
  BOOLEAN,
  call,
  cast,
  DOUBLE,
  INT,
  isLiteral,
  isNumber,
  literal,
  LONG,
} from "../../../behaviour/build.ts";
import type { Expression } from "../../../behaviour/model.ts";
import { evaluate } from "../../2-read/evaluate.ts";
import { bareValue, dottedName, isCallOf } from "../../base/syntax/nodes.ts";
import { rounded, wholeIn } from "./conversions.ts";
import type { ExpressionReader } from "./expressions.ts";
import { refuse } from "./refusal.ts";

function operatorOf(node: ts.Node): string {
  if (ts.isBinaryExpression(node)) return node.operatorToken.getText();
  return ts.isPrefixUnaryExpression(node) ? `unary ${ts.tokenToString(node.operator)}` : "";
}

function unary(operator: string, operand: Expression): Expression {
  return { kind: "unary", operator, operand, type: operand.type };
}

function isPositive(value: Expression): boolean {
  return value.kind === "literal" && Number(value.value) > 0;
}

/** The argument of `BigInt.asIntN(bits, …)` or the like. */
function cut(node: ts.Expression, callee: string, bits: number): ts.Expression | undefined {
  const [first, second] = ts.isCallExpression(node) ? node.arguments : [];
  return isCallOf(node, callee) && first && evaluate(first) === bits ? second : undefined;
}

export class NumberReader {
  readonly #reader: ExpressionReader;

  constructor(reader: ExpressionReader) {
    this.#reader = reader;
  }

  prefix(node: ts.PrefixUnaryExpression): Expression {
    const operand = this.#reader.primitive(node.operand);
    if (node.operator === ts.SyntaxKind.TildeToken)
      return unary("~", operand.type.kind === "long" ? operand : this.#int32(node.operand));
    if (node.operator !== ts.SyntaxKind.MinusToken) return refuse(node);
    return unary("-", this.#reader.as(DOUBLE, node.operand));
  }

  binary(node: ts.BinaryExpression): Expression {
    const reader = this.#reader;
    const operator = operatorOf(node);
    if (operator === "|" && evaluate(node.right) === 0) return this.#int32(node.left);
    const left = reader.primitive(node.left);
    if (left.type.kind === "long") return this.#unwrapped(node, left) ?? refuse(node, WIDE);
    if (/^([&|^]|<<|>>>?)$/.test(operator)) {
      const bits = binary(this.#int32(node.left), operator, this.#int32(node.right));
      if (operator !== ">>>") return bits;
      return cast(DOUBLE, binary(cast(LONG, bits), "&", literal(0xffff_ffffn)));
    }
    if (!/^[-+*/%]$/.test(operator)) return refuse(node);
    return binary(reader.as(DOUBLE, node.left), operator, reader.as(DOUBLE, node.right));
  }

  /** A call of `Math`, `Number` or `BigInt`. */
  call(node: ts.CallExpression): Expression | undefined {
    const reader = this.#reader;
    const name = dottedName(node.expression) ?? "";
    const [first, second] = node.arguments;
    const wrapped = cut(node, "BigInt.asIntN", 64);
    if (wrapped) return this.#int64(wrapped);
    if (!first || !/^(Math|Number|BigInt)\b/.test(name)) return undefined;
    if (name === "Math.imul" && second) return binary(this.#int32(first), "*", this.#int32(second));
    if (name === "Math.min" || name === "Math.max") {
      const isWhole = node.arguments.every((each) => reader.primitive(each).type.kind === "int");
      const type = isWhole ? INT : DOUBLE;
      return node.arguments
        .map((each) => reader.as(type, each))
        .reduce((a, b) => call(name === "Math.min" ? "min" : "max", type, a, b));
    }
    if (second) return undefined;
    if (name === "BigInt") return cast(LONG, wholeIn(reader.primitive(first)) ?? refuse(node));
    if (name === "Number") {
      const low = cut(bareValue(first), "BigInt.asIntN", 32);
      if (low) return cast(INT, this.#int64(low));
      const value = reader.primitive(first);
      return value.type.kind === "long" ? rounded(value) : isNumber(value.type) ? value : undefined;
    }
    const value = reader.as(DOUBLE, first);
    const [, method] = name.split(".");
    if (method === "isNaN" || method === "isFinite") return call(method, BOOLEAN, value);
    if (method === "isInteger")
      return binary(binary(value, "%", literal(1, DOUBLE)), "==", literal(0, DOUBLE));
    const known = (["abs", "floor", "ceil", "trunc", "round", "sqrt"] as const).find(
      (each) => name === `Math.${each}`,
    );
    return known && call(known, DOUBLE, value);
  }

  /** What `| 0` makes of it. */
  #int32(node: ts.Expression): Expression {
    return this.#ofInts(node) ?? call("wrap", INT, this.#reader.as(DOUBLE, node));
  }

  /** An operation on `int`s whose exact result a double holds, as the same one that wraps. */
  #ofInts(written: ts.Expression): Expression | undefined {
    const node = bareValue(written);
    const operator = operatorOf(node);
    const int = (each: ts.Expression): Expression | undefined => {
      const value = this.#reader.primitive(each);
      return value.type.kind === "int" ? value : undefined;
    };
    if (evaluate(node) !== undefined) return literal(Number(evaluate(node)) | 0);
    if (ts.isPrefixUnaryExpression(node) && operator === "unary -") {
      const operand = this.#ofInts(node.operand);
      return operand && unary("-", operand);
    }
    if (ts.isCallExpression(node) && isCallOf(node, "Math.abs") && node.arguments[0]) {
      const operand = int(node.arguments[0]);
      return operand && call("abs", INT, operand);
    }
    if (!ts.isBinaryExpression(node)) return int(node);
    if (operator === ">>>") return binary(this.#int32(node.left), ">>>", this.#int32(node.right));
    if (operator === "+" || operator === "-") {
      const isFraction = (each: ts.Expression): boolean =>
        operatorOf(bareValue(each)) === "/" || !Number.isSafeInteger(evaluate(each) ?? 0);
      if (isFraction(node.left) || isFraction(node.right)) return undefined;
      const [left, right] = [this.#ofInts(node.left), this.#ofInts(node.right)];
      return left && right && binary(left, operator, right);
    }
    if (operator !== "/" && operator !== "%") return int(node);
    const checked = this.#reader.supported(node.right, "nonZero");
    const [left, right] = [int(node.left), int(checked ?? node.right)];
    const throwsAlike = right && (checked || (right.kind === "literal" && !isLiteral(right, 0)));
    return left && throwsAlike ? binary(left, operator, right) : undefined;
  }

  /** What `BigInt.asIntN(64, …)` makes of it. */
  #int64(written: ts.Expression): Expression {
    const node = bareValue(written);
    const operator = operatorOf(node);
    if (evaluate(node) === undefined && ts.isPrefixUnaryExpression(node) && operator === "unary -")
      return unary("-", this.#int64(node.operand));
    const long = (each: ts.Expression): Expression => this.#reader.as(LONG, each);
    if (!ts.isBinaryExpression(node)) return long(node);
    const { left, right } = node;
    if (/^[-+*]$/.test(operator)) return binary(this.#int64(left), operator, this.#int64(right));
    if (operator === "/") return binary(long(left), "/", long(right));
    if (operator === "<<") return binary(this.#int64(left), "<<", this.#count(right));
    const unsigned = operator === ">>" && cut(bareValue(left), "BigInt.asUintN", 64);
    return unsigned ? binary(this.#int64(unsigned), ">>>", this.#count(right)) : long(node);
  }

  /** The operations on `long`s that cannot leave their range. */
  #unwrapped(node: ts.BinaryExpression, left: Expression): Expression | undefined {
    const operator = operatorOf(node);
    if (operator === ">>") return binary(left, operator, this.#count(node.right));
    const right = this.#reader.as(LONG, node.right);
    const stays = /^[&|^%]$/.test(operator) || (operator === "/" && isPositive(right));
    return stays ? binary(left, operator, right) : undefined;
  }

  /** Other languages take a shift's count modulo 64. */
  #count(node: ts.Expression): Expression {
    const count = this.#reader.as(LONG, node);
    if (count.kind === "literal" && Number(count.value) === (Number(count.value) & 63))
      return literal(Number(count.value));
    const masked = count.kind === "cast" ? count.operand : count;
    const isMasked =
      masked.kind === "binary" && masked.operator === "&" && isLiteral(masked.right, 63);
    return isMasked ? masked.left : refuse(node, WIDE);
  }
}

const WIDE = "a bigint can outgrow 64 bits here, unless `BigInt.asIntN(64, …)` is around it";
