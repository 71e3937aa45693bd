/** Prints behaviour as C# 12. Whole numbers wrap whether or not the project checks for overflow. */
import { binary, conditional, isLiteral, literal } from "../../../behaviour/build.ts";
import {
  Dialect,
  method,
  ownerOf,
  ownMethod,
  type Calls,
  type Of,
  type Switch,
  type TargetNames,
  type Throw,
} from "../../../behaviour/dialect.ts";
import type { Expression, Type } from "../../../behaviour/model.ts";
import {
  applied,
  chained,
  doubleText,
  fitted,
  indented,
  LEVEL,
  prefixed,
  primary,
  signed,
  within,
  type Printed,
} from "../../../behaviour/printed.ts";
import { upperFirst } from "../../base/model/naming.ts";
import { stringLiteral } from "./literals.ts";
import { SUPPORT } from "./support.ts";

const LISTS = { list: "IReadOnlyList", set: "IReadOnlySet", iterable: "IEnumerable" };
const QUERIES = { find: "FirstOrDefault", filter: "Where", some: "Any", every: "All" };

export interface CSharpNames extends TargetNames {
  /** What `Name` is for a member, as a constant. */
  label(owner: string, name: string): string;
}

function isStruct({ kind }: Type): boolean {
  return /^(boolean|int|long|double|decimal|instant)$/.test(kind);
}

export class CSharp extends Dialect<CSharpNames> {
  #isUnchecked = false;

  protected readonly calls: Calls = {
    length: ([text]) => primary(`${within(text!)}.Length`),
    trim: this.#own("Trimmed"),
    lower: method("ToLowerInvariant"),
    upper: method("ToUpperInvariant"),
    startsWith: this.#compared("StartsWith", "Ordinal"),
    endsWith: this.#compared("EndsWith", "Ordinal"),
    includes: this.#compared("Contains", "Ordinal"),
    equalsIgnoreCase: this.#compared("Equals", "OrdinalIgnoreCase"),
    abs: (items, node) => {
      const {
        type,
        items: [operand],
      } = node;
      if (type.kind === "double") return this.#numeric("Abs")(items, node);
      // The library throws for the lowest whole number.
      const zero = literal(type.kind === "long" ? 0n : 0);
      const negated: Expression = { kind: "unary", operator: "-", operand: operand!, type };
      return this.print(conditional(binary(operand!, "<", zero), negated, operand!));
    },
    min: this.#numeric("Min"),
    max: this.#numeric("Max"),
    floor: this.#numeric("Floor"),
    ceil: this.#numeric("Ceiling"),
    trunc: this.#numeric("Truncate"),
    sqrt: this.#numeric("Sqrt"),
    round: this.#own("RoundHalfUp"),
    isNaN: (items) => applied("double.IsNaN", ...items),
    isFinite: (items) => applied("double.IsFinite", ...items),
    wrap: this.#own("WrapToInt"),
    scriptText: (items) => applied("FormatNumber", ...items),
    jvmText: this.#own("FormatAsJvm"),
    now: () => primary(`${this.names.library("DateTimeOffset")}.UtcNow`),
    millis: method("ToUnixTimeMilliseconds"),
    size: ([list], { items: [source] }) =>
      primary(`${within(list!)}.Count${source!.type.kind === "iterable" ? "()" : ""}`),
    contains: method("Contains"),
  };

  #numeric(name: string): Calls["abs"] {
    return (items, { type }) => applied(`${this.type(type)}.${name}`, ...items);
  }

  #compared(name: string, how: string): (items: Printed[]) => Printed {
    return (items) =>
      method(name)([...items, primary(`${this.names.library("StringComparison")}.${how}`)]);
  }

  #own(wanted: keyof typeof SUPPORT): (items: Printed[]) => Printed {
    return (items) =>
      this.support(wanted, items, (name) => SUPPORT[wanted](name, this.names.library).split("\n"));
  }

  type(type: Type): string {
    const mark = type.isNullable ? "?" : "";
    if (type.kind === "instant") return this.names.library("DateTimeOffset") + mark;
    if ("name" in type) return this.names.enum(type.name) + mark;
    if ("item" in type)
      return `${this.names.library(LISTS[type.kind])}<${this.type(type.item)}>${mark}`;
    return (
      (type.kind === "boolean" ? "bool" : type.kind === "decimal" ? "double" : type.kind) + mark
    );
  }

  protected literal({ value, type }: Of<"literal">): Printed {
    if (typeof value === "string") return primary(stringLiteral(value));
    if (typeof value === "bigint") return signed(`${value}L`);
    if (typeof value !== "number" || type.kind === "int") return signed(String(value));
    if (Math.abs(value) === Infinity)
      return primary(`double.${value > 0 ? "Positive" : "Negative"}Infinity`);
    return signed(doubleText(value, () => "double"));
  }

  protected override constant(node: Of<"literal">): Printed {
    const value = this.literal(node).text;
    return primary(
      this.names.constant(
        node.constant!,
        (name) => `private const ${this.type(node.type)} ${name} = ${value};`,
      ),
    );
  }

  protected list({ items, type }: Of<"list">): Printed {
    const made = this.names.library(type.kind === "set" ? "HashSet" : "List");
    const all = items.map((item) => this.expression(item)).join(", ");
    return primary(
      `new ${made}<${"item" in type && this.type(type.item)}>${all ? ` { ${all} }` : "()"}`,
    );
  }

  #unchecked(print: () => Printed): Printed {
    if (this.#isUnchecked) return print();
    this.#isUnchecked = true;
    const inner = print();
    this.#isUnchecked = false;
    return applied("unchecked", inner);
  }

  protected cast({ kind }: Type, operand: Expression): Printed {
    const plain = (): Printed => prefixed(`(${kind})`, this.print(operand));
    if (kind === "double" || operand.type.kind === "int") return plain();
    return operand.type.kind === "long"
      ? this.#unchecked(plain)
      : applied(`${kind}.CreateSaturating`, this.print(operand));
  }

  protected text(parts: readonly Expression[]): Printed {
    const pieces = parts.map((part) => {
      if (part.kind === "literal")
        return stringLiteral(String(part.value)).slice(1, -1).replace(/[{}]/g, "$&$&");
      const hole = this.print(part);
      // A colon would begin a format.
      return `{${hole.text.includes(":") ? `(${hole.text})` : hole.text}}`;
    });
    const text = primary(`$"${pieces.join("")}"`);
    const culture = (): Printed => primary(`${this.names.library("CultureInfo")}.InvariantCulture`);
    return parts.every(({ type }) => type.kind === "string")
      ? text
      : applied("string.Create", culture(), text);
  }

  protected query({ operation, source, variable, body, type }: Of<"query">): Printed {
    const [list, item, result] = [
      this.print(source),
      this.names.variable(variable),
      this.print(body),
    ];
    if (operation === "mask") {
      const mask = this.names.unused("mask");
      const start = type.kind === "long" ? "0L" : "0";
      return chained(
        list,
        `.Aggregate(${start}, (${mask}, ${item}) => ${mask} | ${within(result, LEVEL.unary)})`,
      );
    }
    // Where it finds no number, the library gives 0.
    const before =
      operation === "find" && isStruct(type)
        ? [`.Where(${item} => ${result.text})`, `.Cast<${this.type(type)}>()`]
        : undefined;
    if (before) return chained(list, ...before, ".FirstOrDefault()");
    const after =
      operation !== "filter" ? [] : [type.kind === "set" ? ".ToHashSet()" : ".ToList()"];
    return chained(list, `.${QUERIES[operation]}(${item} => ${result.text})`, ...after);
  }

  protected setOperation(node: Of<"set-operation">): Printed {
    const { operation } = node;
    const [set, other] = this.each(node.items);
    if (!set) return primary(this.names.none(ownerOf(node)));
    if (!other) return primary(set.text === "this" ? "IsEmpty" : `${within(set)}.IsEmpty`);
    const operator = { with: "|", intersect: "&", toggle: "^" }[operation as string];
    return operator
      ? this.infix(set, operator, other)
      : ownMethod(upperFirst(operation), set, other);
  }

  protected override narrowed(operand: Expression): Printed {
    return isStruct(operand.type)
      ? primary(`${this.receiver(operand)}.Value`)
      : this.print(operand);
  }

  protected notNull(operand: Expression): Printed {
    const failure = `throw ${this.exception("state")}("The value is null.")`;
    return primary(`(${within(this.print(operand), LEVEL.unary)} ?? ${failure})`);
  }

  protected override unary(node: Of<"unary">): Printed {
    const wraps = node.operator === "-" && /^(int|long)$/.test(node.type.kind);
    return wraps ? this.#unchecked(() => super.unary(node)) : super.unary(node);
  }

  protected override binary(node: Of<"binary">): Printed {
    const { operator, left, right, type } = node;
    if (/^[=!]=$/.test(operator) && isLiteral(right, null))
      return {
        text: `${within(this.print(left), LEVEL.sum)} is ${operator === "!=" ? "not " : ""}null`,
        level: LEVEL.bits,
      };
    if (!/^(int|long)$/.test(type.kind)) return super.binary(node);
    if (/^[-+*]$/.test(operator)) return this.#unchecked(() => super.binary(node));
    const isSafe =
      !/^[/%]$/.test(operator) || (right.kind === "literal" && Number(right.value) > 0);
    if (isSafe) return super.binary(node);
    return this.#own(operator === "/" ? "Quotient" : "Remainder")(this.each([left, right]));
  }

  protected override conditional(node: Of<"conditional">): Printed {
    const { test, whenTrue, whenFalse, type } = node;
    // Neither branch need have a type that holds the other.
    const isVague =
      "item" in type ||
      (isStruct(type) && [whenTrue, whenFalse].some((each) => isLiteral(each, null)));
    if (!isVague) return super.conditional(node);
    const typed = prefixed(`(${this.type(type)})`, this.print(whenTrue));
    return this.choice(this.print(test), typed, this.print(whenFalse));
  }

  protected declaration(name: string, value: Expression, isMutable: boolean): string {
    const isVague =
      isLiteral(value, null) || (isMutable && (value.type.isNullable || "item" in value.type));
    return `${isVague ? this.type(value.type) : "var"} ${name}`;
  }

  protected exception(error: Throw["error"]): string {
    return `new ${this.names.library(error === "argument" ? "ArgumentException" : "InvalidOperationException")}`;
  }

  protected printing(): string {
    return `${this.names.library("Console")}.WriteLine`;
  }

  override block(head: readonly string[], body: readonly string[]): string[] {
    return [...head, "{", ...indented(body), "}"];
  }

  protected override withElse(before: readonly string[], after: readonly string[]): string[] {
    return [...before, ...after];
  }

  /** A member is no constant, so a `switch` is on its name. */
  protected switch(node: Switch): string[] {
    const { subject, isExhaustive } = node;
    const owner = subject.type.kind === "enum" ? subject.type.name : undefined;
    const tested = owner
      ? this.names.builtIn(owner, this.receiver(subject), "name")
      : this.receiver(subject);
    const pattern = (labels: readonly Expression[]): string =>
      labels
        .map((each) =>
          each.kind === "member" ? this.names.label(owner!, each.name) : this.expression(each),
        )
        .join(" or ");
    const unreachable = (): string => `throw new ${this.names.library("UnreachableException")}()`;
    const arms = this.arms(node);
    if (arms) {
      const lines = this.branches(node).flatMap(({ labels }, index) =>
        fitted(`${pattern(labels) || "_"} => `, arms[index]!, ","),
      );
      const rest = isExhaustive ? [`_ => ${unreachable()},`] : [];
      return [...this.block([`return ${tested} switch`], [...lines, ...rest]).slice(0, -1), "};"];
    }
    const sections = this.branches(node).flatMap(({ labels, body }) => {
      const head = labels.length > 0 ? `case ${pattern(labels)}:` : "default:";
      const hasLocals = body.some(({ kind }) => kind === "declare");
      return hasLocals
        ? this.block([head], this.section(body))
        : [head, ...indented(this.section(body))];
    });
    const rest = isExhaustive ? ["default:", `  ${unreachable()};`] : [];
    return this.block([`switch (${tested})`], [...sections, ...rest]);
  }
}
