/** Prints behaviour as Kotlin. */
import {
  method,
  type Calls,
  type Of,
  type Switch,
  type Throw,
} from "../../../behaviour/dialect.ts";
import { isSingle } from "../../../behaviour/flag-sets.ts";
import { onlyResultOf, testedForEmpty } from "../../../behaviour/flow.ts";
import type { Expression, Statement, Type } from "../../../behaviour/model.ts";
import {
  applied,
  chained,
  doubleText,
  fitted,
  infix,
  LEVEL,
  primary,
  signed,
  within,
  type Printed,
} from "../../../behaviour/printed.ts";
import { JvmDialect } from "../jvm/dialect.ts";
import { SCRIPT_SPACES } from "../typed/spelling.ts";
import { stringLiteral } from "./literals.ts";

const OPERATORS: Readonly<Record<string, string>> = {
  "&": "and",
  "|": "or",
  "^": "xor",
  "<<": "shl",
  ">>": "shr",
  ">>>": "ushr",
  "??": "?:",
};

const SET_OPERATORS: Readonly<Record<string, string>> = {
  with: "+",
  without: "-",
  intersect: "intersect",
};

const TYPES = {
  ...{ boolean: "Boolean", int: "Int", long: "Long", double: "Double", decimal: "Double" },
  ...{
    string: "String",
    instant: "java.time.Instant",
    list: "List",
    set: "Set",
    iterable: "Collection",
  },
};

const QUERIES = { find: "firstOrNull", filter: "filter", some: "any", every: "all" };

function among([list, item]: Printed[], operator: string): Printed {
  return { text: `${within(item!, LEVEL.sum)} ${operator} ${within(list!)}`, level: LEVEL.bits };
}

export class Kotlin extends JvmDialect {
  protected override readonly end = "";
  protected override readonly leads = false;

  protected readonly calls: Calls = {
    length: ([text]) => primary(`${within(text!)}.length`),
    trim: (items) =>
      this.support("trimmed", items, (name) => [
        "/** Takes off what JavaScript counts as white space. */",
        `private fun ${name}(text: String): String = text.trim {`,
        `  it in ${stringLiteral(SCRIPT_SPACES)}`,
        "}",
      ]),
    lower: method("lowercase"),
    upper: method("uppercase"),
    startsWith: method("startsWith"),
    endsWith: method("endsWith"),
    includes: method("contains"),
    equalsIgnoreCase: (items) => method("equals")([...items, primary("ignoreCase = true")]),
    abs: this.#math("abs"),
    min: this.#math("min"),
    max: this.#math("max"),
    floor: this.#math("floor"),
    ceil: this.#math("ceil"),
    trunc: this.#math("truncate"),
    sqrt: this.#math("sqrt"),
    round: (items) =>
      this.support("roundHalfUp", items, (name) => [
        `private fun ${name}(value: Double): Double {`,
        `  val whole = ${this.names.library("kotlin.math.floor")}(value)`,
        `  return ${this.names.library("Math")}.copySign(if (value - whole >= 0.5) whole + 1 else whole, value)`,
        "}",
      ]),
    isNaN: method("isNaN"),
    isFinite: method("isFinite"),
    wrap: (items) =>
      this.support("wrapToInt", items, (name) => [
        "/** The low 32 bits of the whole part. */",
        `private fun ${name}(value: Double): Int = (value % (1L shl 32)).toLong().toInt()`,
      ]),
    scriptText: (items) => this.support("numberText", items, (name) => this.#numberText(name)),
    jvmText: method("toString"),
    now: () => primary(`${this.names.library(TYPES.instant)}.now()`),
    millis: method("toEpochMilli"),
    size: ([list]) => primary(`${within(list!)}.size`),
    contains: (items) => among(items, "in"),
  };

  #math(name: string): (items: Printed[]) => Printed {
    return (items) => applied(this.names.library(`kotlin.math.${name}`), ...items);
  }

  #numberText(name: string): string[] {
    const [context, mode] = ["MathContext", "RoundingMode"].map((each) =>
      this.names.library(`java.math.${each}`),
    );
    return [
      "/** Spells a number as JavaScript does: `1` and not `1.0`, in the fewest digits that give it back. */",
      `private fun ${name}(value: Double): String {`,
      '  if (value == 0.0) return "0"',
      "  if (!value.isFinite()) return value.toString()",
      "  val digits = (1..17).asSequence()",
      `    .flatMap { listOf(${context}(it, ${mode}.HALF_EVEN), ${context}(it, ${mode}.UP)) }`,
      `    .map { ${this.names.library("java.math.BigDecimal")}(value, it) }`,
      "    .first { it.toDouble() == value }",
      `  val size = ${this.names.library("kotlin.math.abs")}(value)`,
      "  return if (size >= 1e-6 && size < 1e21) digits.toPlainString() else digits.toString().lowercase()",
      "}",
    ];
  }

  type(type: Type): string {
    const name = "name" in type ? this.names.enum(type.name) : this.names.library(TYPES[type.kind]);
    return `${name}${"item" in type ? `<${this.type(type.item)}>` : ""}${type.isNullable ? "?" : ""}`;
  }

  protected literal({ value, type }: Of<"literal">): Printed {
    if (typeof value === "string") return primary(stringLiteral(value));
    if (value === null || typeof value === "boolean") return primary(String(value));
    const name = this.type({ kind: type.kind as "int" });
    // The lowest has no literal, since the minus is an operator.
    if (value === -(2n ** 63n) || (value === -(2 ** 31) && type.kind === "int"))
      return primary(`${name}.MIN_VALUE`);
    if (typeof value === "bigint") return signed(`${value}L`);
    return signed(type.kind === "int" ? String(value) : doubleText(value, () => name));
  }

  protected override constant(node: Of<"literal">): Printed {
    const value = this.literal(node).text;
    return primary(
      this.names.constant(node.constant!, (name) => `private const val ${name} = ${value}`),
    );
  }

  protected list({ items, type }: Of<"list">): Printed {
    const kind = type.kind === "set" ? "Set" : "List";
    if (items.length > 0) return applied(`${kind.toLowerCase()}Of`, ...this.each(items));
    return primary(`empty${kind}<${"item" in type && this.type(type.item)}>()`);
  }

  protected cast(type: Type, operand: Expression): Printed {
    return method(`to${TYPES[type.kind as "int"]}`)([this.print(operand)]);
  }

  protected text(parts: readonly Expression[]): Printed {
    const pieces = parts.map((part, index) => {
      if (part.kind === "literal") return stringLiteral(String(part.value)).slice(1, -1);
      const text = this.expression(this.unconverted(part));
      const next = parts[index + 1];
      const runsOn = next?.kind === "literal" && /^[\p{L}\p{N}_]/u.test(String(next.value));
      return /^\w+$/.test(text) && !runsOn ? `$${text}` : `\${${text}}`;
    });
    return primary(`"${pieces.join("")}"`);
  }

  protected query({ operation, source, variable, body, type }: Of<"query">): Printed {
    const [list, item] = [this.print(source), this.names.variable(variable)];
    if (operation !== "mask") {
      const link = `.${QUERIES[operation]} { ${item} -> ${this.expression(body)} }`;
      return chained(list, link, ...(type.kind === "set" ? [".toSet()"] : []));
    }
    const bits = this.print(body);
    const mask = this.names.unused("mask");
    const start = type.kind === "long" ? "0L" : "0";
    return chained(
      list,
      `.fold(${start}) { ${mask}, ${item} -> ${mask} or ${within(bits, LEVEL.unary)} }`,
    );
  }

  /** The compiler follows a test of a stored property, but not of one that a getter gives. */
  protected override narrowed(operand: Expression): Printed {
    const isStable = (each: Expression): boolean =>
      each.kind === "narrowed"
        ? isStable(each.operand)
        : each.kind !== "field" ||
          (!/^(enum|flags|list)$/.test(each.type.kind) && isStable(each.target));
    return isStable(operand) ? this.print(operand) : this.notNull(operand);
  }

  protected notNull(operand: Expression): Printed {
    return applied("checkNotNull", this.print(operand));
  }

  protected override unary(node: Of<"unary">): Printed {
    const { operand } = node;
    if (node.operator === "!" && operand.kind === "call" && operand.name === "contains")
      return among(this.each(operand.items), "!in");
    const [set, flag] =
      operand.kind === "set-operation" && operand.operation === "has" ? operand.items : [];
    if (flag && isSingle(flag)) return among([this.print(set!), this.flagOrSet(flag)], "!in");
    return node.operator === "~" ? method("inv")([this.print(node.operand)]) : super.unary(node);
  }

  protected override binary(node: Of<"binary">): Printed {
    const { operator } = node;
    const tested = testedForEmpty(node);
    if (tested) return method(operator === "==" ? "isEmpty" : "isNotEmpty")([this.print(tested)]);
    const [first, second] = this.operands(node);
    return infix(first, OPERATORS[operator] ?? operator, second, operator === "??");
  }

  protected override setCall(name: string, set: Printed, ...items: Printed[]): Printed {
    if (name === "contains") return among([set, ...items], "in");
    const operator = SET_OPERATORS[name];
    return operator ? this.infix(set, operator, items[0]!) : super.setCall(name, set, ...items);
  }

  protected override choice(test: Printed, whenTrue: Printed, whenFalse: Printed): Printed {
    const yes = `if (${test.text}) ${within(whenTrue, LEVEL["??"])}`;
    const no = whenFalse.level === LEVEL.conditional ? whenFalse.broken! : [whenFalse.text];
    const broken = [yes, `else ${no[0]}`, ...no.slice(1)];
    return { text: broken.join(" "), level: LEVEL.conditional, broken };
  }

  protected declaration(name: string, value: Expression, isMutable: boolean): string {
    const type = value.type.isNullable && (isMutable || value.kind === "literal");
    return `${isMutable ? "var" : "val"} ${name}${type ? `: ${this.type(value.type)}` : ""}`;
  }

  protected exception(error: Throw["error"]): string {
    return this.names.library(`Illegal${error === "argument" ? "Argument" : "State"}Exception`);
  }

  protected printing(): string {
    return "println";
  }

  protected switch(node: Switch): string[] {
    const arms = this.arms(node);
    const bodies = arms ?? this.branches(node).map(({ body }) => this.statements(body));
    const lines = this.branches(node).flatMap(({ labels }, index) => {
      const head = `${labels.map((label) => this.expression(label)).join(", ") || "else"} ->`;
      const body = bodies[index]!;
      if (!Array.isArray(body)) return fitted(`${head} `, body);
      const isShort = body.length === 1 && !/^va[lr] /.test(body[0]!);
      return isShort ? [`${head} ${body[0]}`] : this.block([head], body);
    });
    const rest = node.isExhaustive || node.otherwise.length > 0 ? [] : ["else -> {}"];
    const head = `${arms ? "return " : ""}when (${this.expression(node.subject)})`;
    return this.block([head], [...lines, ...rest]);
  }

  /** A function from its head: with `=` where the body is one expression. */
  function(head: string, body: readonly Statement[]): string[] {
    const result = onlyResultOf(body);
    if (result) {
      const value = this.print(result);
      const [line, ...more] = fitted(`${head} = `, value);
      return more.length === 0 && line!.length <= 100
        ? [line!]
        : [`${head} =`, ...fitted("", value).map((each) => `  ${each}`)];
    }
    const lines = this.statements(body);
    const isWhen = body.length === 1 && lines[0]!.startsWith("return when");
    return isWhen
      ? [`${head} = ${lines[0]!.slice(7)}`, ...lines.slice(1)]
      : this.block([head], lines);
  }
}
