/** Writes an expression as TypeScript, if it means the same there. */
import { type Scope, unknown } from "../evaluate/evaluator.ts";
import type { Declaration, Expression, Type, Value } from "../model.ts";
import { type Context, type Draft, isSafe } from "../resolve/draft.ts";
import { access } from "./lines.ts";
import { type Names, RESERVED } from "./names.ts";
import { formatOf } from "./values.ts";

export interface Setting {
  readonly drafts: ReadonlyMap<Declaration, Draft>;
  readonly names: Names;
  readonly context: Context;
}

/** An `opaque` number, such as a decimal, can be compared, but JavaScript would add it otherwise. */
export type Kind = "int" | "double" | "opaque" | "boolean" | "string" | Declaration;

export interface Typed {
  readonly text: string;
  readonly kind: Kind;
  /** How tightly its outermost operator binds. Left out, it has none. */
  readonly level?: number;
}

const LEVELS = ["?", "||", "&&", "|", "== !=", "< <= > >=", "+ -", "* / %", "!"].map((each) =>
  each.split(" "),
);

const TEXT_METHODS = new Map<string, readonly [string, Kind, number]>([
  ["Trim", ["trim", "string", 0]],
  ["ToLowerInvariant", ["toLowerCase", "string", 0]],
  ["ToUpperInvariant", ["toUpperCase", "string", 0]],
  ["Contains", ["includes", "boolean", 1]],
  ["StartsWith", ["startsWith", "boolean", 1]],
  ["EndsWith", ["endsWith", "boolean", 1]],
]);

export function kindOf(
  type: Type | undefined,
  from: Declaration,
  { drafts, context }: Setting,
): Kind | undefined {
  if (!type || type.isBoxed) return undefined;
  if (type.kind === "integer")
    return type.bits < 32 || (type.bits === 32 && type.signed) ? "int" : "opaque";
  if (type.kind === "decimal" || type.kind === "float") return "opaque";
  if (type.kind === "double" || type.kind === "boolean" || type.kind === "string") return type.kind;
  const draft =
    type.kind === "named" ? drafts.get(context.evaluator.findType(type.path, from)!) : undefined;
  return draft && !draft.isFlags && !draft.declaration.collection ? draft.declaration : undefined;
}

export function typeText(kind: Kind, { names }: Setting): string {
  return typeof kind !== "string" ? names.of(kind) : isNumber(kind) ? "number" : kind;
}

export function variableName(name: string): string {
  const isTaken =
    (RESERVED.has(name) && !/^(number|string|object|boolean)$/.test(name)) ||
    /^(Math|console)$/.test(name);
  return isTaken ? `${name}_` : name;
}

function isNumber(kind: Kind): boolean {
  return kind === "int" || kind === "double" || kind === "opaque";
}

function levelOf(operator: string): number {
  return LEVELS.findIndex((each) => each.includes(operator));
}

function within({ text, level = Infinity }: Typed, least: number): string {
  return level < least ? `(${text})` : text;
}

function infix(left: Typed, operator: string, right: Typed, kind: Kind): Typed {
  const level = levelOf(operator);
  const sign = /^[=!]=$/.test(operator) ? `${operator}=` : operator;
  return { text: `${within(left, level)} ${sign} ${within(right, level + 1)}`, kind, level };
}

/** `| 0` cuts a fraction off and wraps at 32 bits, as arithmetic on an `int` does. */
function asInt(value: Typed): Typed {
  return { text: `${within(value, levelOf("!"))} | 0`, kind: "int", level: levelOf("|") };
}

export class Translator {
  readonly #variables: ReadonlyMap<string, Typed>;
  readonly #scope: Scope;
  readonly #setting: Setting;

  constructor(variables: ReadonlyMap<string, Typed>, scope: Scope, setting: Setting) {
    this.#variables = variables;
    this.#setting = setting;
    this.#scope = {
      declaration: scope.declaration,
      local: (path, span) => (variables.has(path[0]!) ? unknown(span) : scope.local?.(path, span)),
    };
  }

  /** The text, if it gives what a variable of this kind holds. */
  as(kind: Kind, expression: Expression): string | undefined {
    const found = this.translate(expression);
    return found && (found.kind === kind || (found.kind === "int" && isNumber(kind)))
      ? found.text
      : undefined;
  }

  translate(expression: Expression): Typed | undefined {
    const known = this.#setting.context.evaluator.evaluate(expression, this.#scope);
    if (known.kind !== "unknown") return this.#constant(known);
    switch (expression.kind) {
      case "name": {
        const [name, property, ...more] = expression.path;
        const variable = this.#variables.get(name!);
        if (property === undefined || !variable) return variable;
        return more.length === 0
          ? this.#method(variable, property.replace("length()", "Length"), [])
          : undefined;
      }
      case "unary": {
        const operand = this.translate(expression.operand);
        const { operator } = expression;
        if (
          !operand ||
          !(operator === "!"
            ? operand.kind === "boolean"
            : operator === "-" && isNumber(operand.kind))
        )
          return undefined;
        const result = {
          text: operator + within(operand, Infinity),
          kind: operand.kind,
          level: levelOf("!"),
        };
        return operand.kind === "int" ? asInt(result) : result;
      }
      case "binary":
        return this.#binary(expression.left, expression.operator, expression.right);
      case "conditional":
        return this.#conditional(expression);
      case "text":
        return this.#template(expression.parts);
      case "call":
        return this.#call(expression);
      default:
        return undefined;
    }
  }

  #constant(value: Value): Typed | undefined {
    const { drafts, names } = this.#setting;
    if ("owner" in value && value.owner) {
      const draft = drafts.get(value.owner);
      const found = draft?.members.find((each) =>
        value.kind === "member" ? each.source === value.member : each.value === value.value,
      );
      const isUsable = found && !draft!.isFlags && !value.owner.collection;
      return isUsable
        ? { text: access(names.of(value.owner), found.source.name), kind: value.owner }
        : undefined;
    }
    if (
      value.kind === "list" ||
      value.kind === "null" ||
      value.kind === "member" ||
      value.kind === "unknown"
    )
      return undefined;
    if (value.kind === "integer" && !isSafe(value.value)) return undefined;
    const type = value.kind === "integer" ? value.type : { kind: value.kind };
    const kind = kindOf(type, this.#scope.declaration, this.#setting);
    const text = formatOf([value], names).write(value);
    return kind && { text, kind, ...(text.startsWith("-") && { level: levelOf("!") }) };
  }

  #binary(first: Expression, operator: string, second: Expression): Typed | undefined {
    const left = this.translate(first);
    if (!left) return undefined;
    const isEquality = /^[=!]=$/.test(operator);
    // No variable here can be null.
    if (isEquality && second.kind === "constant" && second.value.kind === "null")
      return { text: String(operator === "!="), kind: "boolean" };
    const isLogical = operator === "&&" || operator === "||";
    if (isLogical && left.text === String(operator === "||")) return left;
    const right = this.translate(second);
    if (!right) return undefined;
    if (isLogical)
      return left.text === String(operator === "&&")
        ? right
        : infix(left, operator, right, "boolean");
    const kinds = [left.kind, right.kind];
    const areNumbers = kinds.every(isNumber);
    // Java compares two strings by identity.
    const isIdentity = left.kind === "string" && this.#setting.context.language === "Java";
    if (isEquality) {
      const isFine = areNumbers || (left.kind === right.kind && !isIdentity);
      return isFine ? infix(left, operator, right, "boolean") : undefined;
    }
    if (operator === "+" && kinds.includes("string"))
      return kinds.every((kind) => kind === "string" || kind === "int")
        ? infix(left, "+", right, "string")
        : undefined;
    if (!areNumbers) return undefined;
    if (/^[<>]=?$/.test(operator)) return infix(left, operator, right, "boolean");
    if (kinds.includes("opaque") || !/^[-+*/%]$/.test(operator)) return undefined;
    if (kinds.includes("double")) return infix(left, operator, right, "double");
    if (operator === "*") return { text: `Math.imul(${left.text}, ${right.text})`, kind: "int" };
    // A division by zero throws, which JavaScript's does not.
    if (/[/%]/.test(operator) && !/^[1-9]\d*$/.test(right.text)) return undefined;
    return asInt(infix(left, operator, right, "int"));
  }

  #conditional({
    test,
    whenTrue,
    whenFalse,
  }: Extract<Expression, { kind: "conditional" }>): Typed | undefined {
    const condition = this.translate(test);
    if (condition?.kind !== "boolean") return undefined;
    const isDecided = /^(true|false)$/.test(condition.text);
    const [yes, no] = [whenTrue, whenFalse].map((each) => this.translate(each));
    const [taken, other] = condition.text === "false" ? [no, yes] : [yes, no];
    // The wider of two numbers gives the type, whichever is taken.
    const kind = taken?.kind === "int" && other && isNumber(other.kind) ? other.kind : taken?.kind;
    if (isDecided) return taken && { ...taken, kind: kind! };
    if (!yes || !no || (no.kind !== kind && !(no.kind === "int" && isNumber(kind!))))
      return undefined;
    return {
      text: `${within(condition, 1)} ? ${within(yes, 1)} : ${no.text}`,
      kind: kind!,
      level: 0,
    };
  }

  #template(parts: readonly Expression[]): Typed | undefined {
    const pieces = parts.map((part) => {
      const found = this.translate(part);
      if (found?.kind !== "string" && found?.kind !== "int") return undefined;
      if (!/^"(\\.|[^"\\])*"$/.test(found.text)) return `\${${found.text}}`;
      return found.text
        .slice(1, -1)
        .replace(/\\.|`|\$/g, (each) =>
          each === '\\"' ? '"' : each.length > 1 ? each : `\\${each}`,
        );
    });
    return pieces.includes(undefined)
      ? undefined
      : { text: `\`${pieces.join("")}\``, kind: "string" };
  }

  #call({ target, name, items }: Extract<Expression, { kind: "call" }>): Typed | undefined {
    const passed = items.map((item) =>
      item.kind === "constant" && item.value.kind === "char"
        ? this.#constant({ kind: "string", value: item.value.value })
        : this.translate(item),
    );
    if (!target || !passed.every((each) => each !== undefined)) return undefined;
    const [first, second] = passed;
    const owner = target.kind === "name" ? target.path.join(".").replace(/^System\./, "") : "";
    if (
      /^[sS]tring$/.test(owner) &&
      /^IsNullOr(Empty|WhiteSpace)$/.test(name) &&
      first?.kind === "string"
    ) {
      const text = name.endsWith("Empty") ? first : this.#method(first, "Trim", [])!;
      return infix(text, "==", { text: '""', kind: "string" }, "boolean");
    }
    if (
      owner === "Math" &&
      /^M(in|ax)$/.test(name) &&
      first &&
      second &&
      passed.every(({ kind }) => isNumber(kind))
    ) {
      const kind = first.kind === "int" ? second.kind : first.kind;
      return { text: `Math.${name.toLowerCase()}(${first.text}, ${second.text})`, kind };
    }
    const receiver = this.translate(target);
    return receiver && this.#method(receiver, name, passed);
  }

  #method(receiver: Typed, name: string, passed: readonly Typed[]): Typed | undefined {
    if (receiver.kind !== "string" || passed.some(({ kind }) => kind !== "string"))
      return undefined;
    const owner = within(receiver, Infinity);
    if (/^[lL]ength$/.test(name)) return { text: `${owner}.length`, kind: "int" };
    const [method, kind, count] = TEXT_METHODS.get(name) ?? [];
    if (!kind || count !== passed.length) return undefined;
    return { text: `${owner}.${method}(${passed.map(({ text }) => text).join(", ")})`, kind };
  }
}
