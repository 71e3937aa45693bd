/** Prints behaviour as the TypeScript of a definition, which the generator reads back. */
import { binary, conditional, isLiteral, literal } from "./build.ts";
import {
  Dialect,
  method,
  type Calls,
  type Names,
  type Of,
  type Switch,
  type Throw,
} from "./dialect.ts";
import { isSingle } from "./flag-sets.ts";
import type { Expression, Statement, Type } from "./model.ts";
import {
  applied,
  chained,
  indented,
  LEVEL,
  prefixed,
  primary,
  signed,
  within,
  type Printed,
} from "./printed.ts";
import { ALIASES, SUPPORT, type SupportName } from "./typescript-support.ts";

export type TypeScriptPrinter = Pick<Dialect, "type" | "expression" | "statements">;

export function typeScriptPrinter(names: Names): TypeScriptPrinter {
  return new TypeScript(names);
}

function quoted(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (each) =>
    each === "\u2028" ? "\\u2028" : "\\u2029",
  );
}

const global =
  (name: string) =>
  (items: Printed[]): Printed =>
    applied(name, ...items);

class TypeScript extends Dialect {
  protected override readonly leads = false;
  protected override readonly compounds = /^[&|^]$/;

  protected readonly calls: Calls = {
    length: ([text]) => primary(`${within(text!)}.length`),
    trim: method("trim"),
    lower: method("toLowerCase"),
    upper: method("toUpperCase"),
    startsWith: method("startsWith"),
    endsWith: method("endsWith"),
    includes: method("includes"),
    equalsIgnoreCase: (items) => this.#support("equalsIgnoreCase", ...items),
    abs: (items, { type, items: [operand] }) => {
      if (type.kind !== "long") return this.#wrapped(type, applied("Math.abs", ...items));
      const negated: Expression = { kind: "unary", operator: "-", operand: operand!, type };
      return this.print(conditional(binary(operand!, "<", literal(0n)), negated, operand!));
    },
    min: (_, node) => this.#extreme(node, "<"),
    max: (_, node) => this.#extreme(node, ">"),
    floor: global("Math.floor"),
    ceil: global("Math.ceil"),
    trunc: global("Math.trunc"),
    round: global("Math.round"),
    sqrt: global("Math.sqrt"),
    isNaN: global("Number.isNaN"),
    isFinite: global("Number.isFinite"),
    wrap: ([operand], { type }) => this.#wrapped(type, operand!),
    scriptText: global("String"),
    jvmText: (items) => this.#support("jvmText", ...items),
    now: () => primary("new Date()"),
    millis: (items) => applied("BigInt", method("getTime")(items)),
    size: ([set], { items: [source] }) =>
      primary(
        source!.type.kind === "set"
          ? `${within(set!)}.size`
          : `${within(this.#array(source!))}.length`,
      ),
    contains: (items, { items: [source] }) =>
      source!.type.kind === "set"
        ? method("has")(items)
        : method("includes")([this.#array(source!), items[1]!]),
  };

  type(type: Type): string {
    return this.#bareType(type) + (type.isNullable ? " | null" : "");
  }

  #bareType(type: Type): string {
    const { kind } = type;
    if (kind === "int" || kind === "long")
      return this.names.support(kind, (name) => [
        `/** A whole number of ${kind === "int" ? 32 : 64} bits. */`,
        `export type ${name} = ${ALIASES[kind]};`,
      ]);
    if (kind === "instant") return "Date";
    if (kind === "double" || kind === "decimal") return "number";
    if (!("item" in type)) return "name" in type ? type.name : kind;
    const item = this.type(type.item);
    if (kind !== "list") return `${kind === "set" ? "ReadonlySet" : "Iterable"}<${item}>`;
    return `readonly ${item.includes(" ") ? `(${item})` : item}[]`;
  }

  #support(wanted: SupportName, ...items: Printed[]): Printed {
    const { doc, code } = SUPPORT[wanted];
    const lines = (name: string): string[] => `/** ${doc} */\nfunction ${name}${code}`.split("\n");
    return this.support(wanted, items, lines);
  }

  protected literal({ value }: Of<"literal">): Printed {
    if (typeof value === "string") return primary(quoted(value));
    return signed(Object.is(value, -0) ? "-0" : `${value}${typeof value === "bigint" ? "n" : ""}`);
  }

  protected list({ items, type }: Of<"list">): Printed {
    const array = `[${items.map((item) => this.expression(item)).join(", ")}]`;
    if (type.kind !== "set") return primary(array);
    return primary(`new Set<${this.type(type.item)}>(${items.length > 0 ? array : ""})`);
  }

  #array(source: Expression): Printed {
    if (source.kind === "list") return this.list({ ...source, type: { kind: "boolean" } });
    return source.type.kind === "list"
      ? this.print(source)
      : primary(`[...${this.expression(source)}]`);
  }

  protected override invoke({ owner, name, target, items }: Of<"invoke">): Printed {
    return applied(
      this.names.routine(owner, name),
      ...this.each(target ? [target, ...items] : items),
    );
  }

  protected override narrowed(operand: Expression): Printed {
    return operand.kind === "variable"
      ? this.print(operand)
      : primary(`${this.receiver(operand)}!`);
  }

  /** Without `holds`, the opposite of a test. */
  protected setOperation({ operation, items }: Of<"set-operation">, holds = true): Printed {
    const [set, other] = this.each(items);
    if (!set) return primary("0");
    if (!other) return prefixed(holds ? "!" : "!!", set);
    if (operation === "without") return this.infix(set, "&", prefixed("~", other));
    const bits = this.infix(set, { with: "|", toggle: "^" }[operation as string] ?? "&", other);
    if (!operation.startsWith("has")) return bits;
    return operation === "has" && !isSingle(items[1]!)
      ? this.infix(bits, holds ? "===" : "!==", other)
      : this.infix(bits, holds ? "!==" : "===", primary("0"));
  }

  protected notNull(operand: Expression): Printed {
    return this.#support("required", this.print(operand));
  }

  /** Brings the exact result of an operation on whole numbers back into their range. */
  #wrapped({ kind }: Type, exact: Printed): Printed {
    if (kind === "long") return applied("BigInt.asIntN", primary("64"), exact);
    return kind === "int" ? this.infix(exact, "|", primary("0")) : exact;
  }

  /** A sum of whole numbers is exact, so that one wrap serves all its steps. */
  #exact(node: Expression): Printed {
    const isExact = node.type.kind === "long" ? /^[-+*]$/ : /^[-+]$/;
    if (node.kind === "unary" && node.operator === "-")
      return prefixed("-", this.#exact(node.operand));
    return node.kind === "binary" && isExact.test(node.operator)
      ? this.infix(this.#exact(node.left), node.operator, this.#exact(node.right))
      : this.print(node);
  }

  protected override unary(node: Of<"unary">): Printed {
    if (node.operand.kind === "set-operation") return this.setOperation(node.operand, false);
    return node.operator === "-" ? this.#wrapped(node.type, this.#exact(node)) : super.unary(node);
  }

  protected override binary(node: Of<"binary">): Printed {
    const { left, right, operator, type } = node;
    if (operator === "??" && left.kind === "query")
      return this.infix(this.#query(left), "??", this.print(right));
    if (/^[=!]=$/.test(operator))
      return this.infix(this.print(left), `${operator}=`, this.print(right));
    const isWhole = type.kind === "int" || type.kind === "long";
    if (!isWhole || /^([&|^]|\?\?)$/.test(operator)) return super.binary(node);
    if (/^[-+]$/.test(operator) || (operator === "*" && type.kind === "long"))
      return this.#wrapped(type, this.#exact(node));
    const [first, second] = this.operands(node);
    if (operator === "*") return applied("Math.imul", first, second);
    if (/^[<>]/.test(operator)) return this.#shift(node, first, second);
    const isPositive = right.kind === "literal" && Number(right.value) > 0;
    const divisor = isPositive || type.kind === "long" ? second : this.#support("nonZero", second);
    const exact = this.infix(first, operator, divisor);
    return type.kind === "long" && (isPositive || operator === "%")
      ? exact
      : this.#wrapped(type, exact);
  }

  #shift({ operator, right, type }: Of<"binary">, first: Printed, second: Printed): Printed {
    if (type.kind === "int") {
      const shifted = this.infix(first, operator, second);
      return operator === ">>>" ? this.#wrapped(type, shifted) : shifted;
    }
    const count =
      right.kind === "literal"
        ? primary(`${Number(right.value) & 63}n`)
        : applied("BigInt", this.infix(second, "&", primary("63")));
    const bits = operator === ">>>" ? applied("BigInt.asUintN", primary("64"), first) : first;
    const shifted = this.infix(bits, operator.slice(0, 2), count);
    return operator === ">>" ? shifted : this.#wrapped(type, shifted);
  }

  #extreme({ name, type, items: [a, b] }: Of<"call">, operator: string): Printed {
    return type.kind === "long"
      ? this.print(conditional(binary(a!, operator, b!), a!, b!))
      : applied(`Math.${name}`, this.print(a!), this.print(b!));
  }

  /** JavaScript mixes no bigint with a number, so every cast stays. */
  protected override operands({ left, right }: Of<"binary">): [Printed, Printed] {
    return [this.print(left), this.print(right)];
  }

  protected cast({ kind }: Type, operand: Expression): Printed {
    const [from, value] = [operand.type.kind, this.print(operand)];
    if (from === "long")
      return applied(
        "Number",
        kind === "int" ? applied("BigInt.asIntN", primary("32"), value) : value,
      );
    if (kind === "long")
      return from === "int" ? applied("BigInt", value) : this.#support("toLong", value);
    return kind === "int" ? this.#support("toInt", value) : value;
  }

  protected text(parts: readonly Expression[]): Printed {
    const pieces = parts.map((part) => {
      if (part.kind === "literal")
        return quoted(String(part.value))
          .slice(1, -1)
          .replace(/\\.|`|\$(?=\{)/g, (each) =>
            each === '\\"' ? '"' : each.length > 1 ? each : `\\${each}`,
          );
      const isSpelt = part.kind === "call" && part.name === "scriptText";
      return `\${${this.expression(isSpelt ? part.items[0]! : part)}}`;
    });
    return primary(`\`${pieces.join("")}\``);
  }

  protected query(node: Of<"query">): Printed {
    const found = this.#query(node);
    if (node.operation === "find") return this.infix(found, "??", primary("null"));
    if (node.type.kind !== "set") return found;
    return {
      ...applied("new Set", found),
      broken: `new Set(${found.broken!.join("\n")})`.split("\n"),
    };
  }

  #query({ operation, source, variable, body, type }: Of<"query">): Printed {
    const [item, result] = [this.names.variable(variable), this.print(body)];
    if (operation !== "mask")
      return chained(this.#array(source), `.${operation}((${item}) => ${result.text})`);
    let mask = "mask";
    while (new RegExp(`\\b${mask}\\b`).test(`${item} ${result.text}`)) mask += "_";
    const joined = `${mask} | ${within(result, LEVEL.unary)}`;
    const start = type.kind === "long" ? "0n" : "0";
    return chained(this.#array(source), `.reduce((${mask}, ${item}) => ${joined}, ${start})`);
  }

  protected declaration(name: string, value: Expression, isMutable: boolean): string {
    const isVague = isMutable || isLiteral(value, null) || value.kind === "list";
    return `${isMutable ? "let" : "const"} ${name}${isVague ? `: ${this.type(value.type)}` : ""}`;
  }

  protected exception(error: Throw["error"]): string {
    return error === "argument" ? "new RangeError" : "new Error";
  }

  protected printing(): string {
    return "console.log";
  }

  protected switch({ subject, cases, otherwise }: Switch): string[] {
    const clause = (labels: string[], body: readonly Statement[]): string[] =>
      body.some(({ kind }) => kind === "declare")
        ? this.block(labels, this.section(body))
        : [...labels, ...indented(this.section(body))];
    const clauses = cases.flatMap(({ labels, body }) =>
      clause(
        labels.map((label) => `case ${this.expression(label)}:`),
        body,
      ),
    );
    const rest = otherwise.length > 0 ? clause(["default:"], otherwise) : [];
    return this.block([`switch (${this.expression(subject)})`], [...clauses, ...rest]);
  }
}
