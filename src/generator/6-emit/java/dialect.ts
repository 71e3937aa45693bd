/** Prints behaviour as Java 17. */
import { isLiteral, nullable } from "../../../behaviour/build.ts";
import {
  method,
  type Calls,
  type Of,
  type Switch,
  type Throw,
} from "../../../behaviour/dialect.ts";
import { ends, isSimple, testedForEmpty } from "../../../behaviour/flow.ts";
import type { Expression, Type } from "../../../behaviour/model.ts";
import {
  applied,
  chained,
  doubleText,
  fitted,
  LEVEL,
  prefixed,
  primary,
  signed,
  within,
  type Printed,
} from "../../../behaviour/printed.ts";
import { JvmDialect } from "../jvm/dialect.ts";
import { stringLiteral } from "./literals.ts";
import { SUPPORT } from "./support.ts";

const CLASSES = {
  ...{ boolean: "Boolean", int: "Integer", long: "Long", double: "Double", decimal: "Double" },
  string: "String",
  instant: "java.time.Instant",
  ...{ list: "java.util.List", set: "java.util.Set", iterable: "java.util.Collection" },
};

/** Whether two equal values may be different objects. */
function hasEquals({ kind }: Type): boolean {
  return kind === "string" || kind === "flags";
}

export class Java extends JvmDialect {
  /** The variables of lambdas, which hold their numbers in boxes. */
  readonly #items = new Set<string>();

  protected readonly calls: Calls = {
    length: method("length"),
    trim: this.#own("trimmed"),
    lower: ([text]) => method("toLowerCase")([text!, primary(`${this.#util("Locale")}.ROOT`)]),
    upper: ([text]) => method("toUpperCase")([text!, primary(`${this.#util("Locale")}.ROOT`)]),
    startsWith: method("startsWith"),
    endsWith: method("endsWith"),
    includes: method("contains"),
    equalsIgnoreCase: method("equalsIgnoreCase"),
    abs: this.#static("Math", "abs"),
    min: this.#static("Math", "min"),
    max: this.#static("Math", "max"),
    floor: this.#static("Math", "floor"),
    ceil: this.#static("Math", "ceil"),
    sqrt: this.#static("Math", "sqrt"),
    trunc: this.#own("truncate"),
    round: this.#own("roundHalfUp"),
    isNaN: this.#static("Double", "isNaN"),
    isFinite: this.#static("Double", "isFinite"),
    wrap: this.#own("wrapToInt"),
    scriptText: this.#own("numberText"),
    jvmText: this.#static("Double", "toString"),
    now: this.#static(CLASSES.instant, "now"),
    millis: method("toEpochMilli"),
    size: method("size"),
    contains: method("contains"),
  };

  #static(owner: string, name: string): (items: Printed[]) => Printed {
    return (items) => applied(`${this.names.library(owner)}.${name}`, ...items);
  }

  #own(wanted: keyof typeof SUPPORT): (items: Printed[]) => Printed {
    return (items) =>
      this.support(wanted, items, (name) => SUPPORT[wanted](name, this.names.library).split("\n"));
  }

  #util(name: string): string {
    return this.names.library(`java.util.${name}`);
  }

  override print(node: Expression): Printed {
    const printed = super.print(node);
    return node.kind === "members" ? applied(`${this.#util("List")}.of`, printed) : printed;
  }

  type(type: Type): string {
    if ("name" in type) return this.names.enum(type.name);
    if (!type.isNullable && /^(boolean|int|long|double|decimal)$/.test(type.kind))
      return type.kind === "decimal" ? "double" : type.kind;
    const name = this.names.library(CLASSES[type.kind]);
    return "item" in type ? `${name}<${this.type(nullable(type.item))}>` : name;
  }

  protected literal({ value, type }: Of<"literal">): Printed {
    if (typeof value === "string") return primary(stringLiteral(value));
    if (typeof value === "bigint") return signed(`${value}L`);
    const isDouble = typeof value === "number" && type.kind !== "int";
    return signed(isDouble ? doubleText(value, () => this.names.library("Double")) : String(value));
  }

  protected override constant(node: Of<"literal">): Printed {
    const value = this.literal(node).text;
    return primary(
      this.names.constant(
        node.constant!,
        (name) => `private static final ${this.type(node.type)} ${name} = ${value};`,
      ),
    );
  }

  protected list({ items, type }: Of<"list">): Printed {
    const item = "item" in type ? this.type(nullable(type.item)) : "";
    if (type.kind === "set" && items.length === 0)
      return primary(`${this.#util("EnumSet")}.noneOf(${item}.class)`);
    const maker = type.kind === "set" ? "EnumSet" : "List";
    return applied(
      `${this.#util(maker)}.${items.length > 0 ? "" : `<${item}>`}of`,
      ...this.each(items),
    );
  }

  #isBoxed(value: Expression): boolean {
    if (value.kind === "conditional")
      return this.#isBoxed(value.whenTrue) && this.#isBoxed(value.whenFalse);
    if (value.kind === "binary")
      return value.operator === "??" && (!isSimple(value.left) || this.#isBoxed(value.right));
    if (value.kind === "variable") return this.#items.has(value.name);
    return value.kind === "narrowed" || value.kind === "not-null";
  }

  /** A box cannot be cast to a narrower type, and two of them compare by identity. */
  #unboxed(value: Expression): Printed {
    const printed = this.print(value);
    return this.#isBoxed(value) ? prefixed(`(${this.type(value.type)}) `, printed) : printed;
  }

  protected cast(type: Type, operand: Expression): Printed {
    const widens = type.kind === "double" || operand.type.kind === "int";
    return prefixed(`(${type.kind}) `, widens ? this.print(operand) : this.#unboxed(operand));
  }

  protected text(parts: readonly Expression[]): Printed {
    const bare = parts.map((part) => this.unconverted(part));
    const [first, ...rest] = this.each(bare);
    const isText = bare.slice(0, 2).some(({ type }) => type.kind === "string");
    const start = isText ? first! : this.#static("String", "valueOf")([first!]);
    // A sum must not run on into the joining.
    const apart = (each: Printed): Printed => primary(within(each, LEVEL.product));
    return rest.reduce((left, right) => this.infix(left, "+", apart(right)), apart(start));
  }

  #stream(source: Expression): Printed {
    return source.kind === "members"
      ? applied(`${this.#util("Arrays")}.stream`, super.print(source))
      : method("stream")([this.print(source)]);
  }

  /** `orElse` is the last link of a search. */
  protected query(node: Of<"query">, orElse = ".orElse(null)"): Printed {
    const { operation, source, variable, body, type } = node;
    this.#items.add(variable);
    const lambda = `${this.names.variable(variable)} -> ${this.expression(body)}`;
    const stream = this.#stream(source);
    if (operation === "some" || operation === "every")
      return chained(stream, `.${operation === "some" ? "any" : "all"}Match(${lambda})`);
    if (operation === "mask") {
      const [a, b] = ["mask", "bits"].map((name) => this.names.unused(name));
      const numbers = `.mapTo${type.kind === "long" ? "Long" : "Int"}(${lambda})`;
      return chained(stream, numbers, `.reduce(0, (${a}, ${b}) -> ${a} | ${b})`);
    }
    const found = chained(stream, `.filter(${lambda})`);
    if (operation === "find") return chained(found, ".findFirst()", orElse);
    if (type.kind !== "set") return chained(found, ".toList()");
    const empty = this.list({ kind: "list", items: [], type }).text;
    return chained(
      found,
      `.collect(${this.#util("stream.Collectors")}.toCollection(() -> ${empty}))`,
    );
  }

  protected notNull(operand: Expression): Printed {
    return applied(`${this.#util("Objects")}.requireNonNull`, this.print(operand));
  }

  protected override binary(node: Of<"binary">): Printed {
    const { operator, left, right } = node;
    if (operator === "??") return this.#coalesced(left, right);
    const tested = testedForEmpty(node);
    const isEmpty = tested && method("isEmpty")([this.print(tested)]);
    if (isEmpty) return operator === "==" ? isEmpty : prefixed("!", isEmpty);
    const { kind } = left.type;
    if (kind === "instant" && /^[<>]/.test(operator)) {
      const test = method(/^(<|>=)$/.test(operator) ? "isBefore" : "isAfter")(
        this.each([left, right]),
      );
      return operator.endsWith("=") ? prefixed("!", test) : test;
    }
    if (!/^[=!]=$/.test(operator) || kind === "enum" || isLiteral(right, null))
      return super.binary(node);
    const mayLack = left.type.isNullable || right.type.isNullable;
    if (!hasEquals(left.type) && !mayLack) {
      const isPlain = left.kind === "literal" || right.kind === "literal";
      return this.infix(
        isPlain ? this.print(left) : this.#unboxed(left),
        operator,
        this.print(right),
      );
    }
    const same = this.#same(left, right);
    return operator === "==" ? same : prefixed("!", same);
  }

  #same(left: Expression, right: Expression): Printed {
    const [there, other] = left.type.isNullable ? [right, left] : [left, right];
    const { kind, isNullable } = there.type;
    if (hasEquals(there.type) && !isNullable) return method("equals")(this.each([there, other]));
    if (kind !== "double")
      return applied(`${this.#util("Objects")}.equals`, ...this.each([left, right]));
    // Boxed doubles compare by their bits, and nothing equals NaN.
    const number = applied(
      `${this.#util("Objects")}.requireNonNullElse`,
      this.print(other),
      primary(`${this.names.library("Double")}.NaN`),
    );
    return this.infix(number, "==", this.#unboxed(there));
  }

  #coalesced(left: Expression, right: Expression): Printed {
    const fallback = this.expression(right);
    const orElse = isSimple(right) ? `.orElse(${fallback})` : `.orElseGet(() -> ${fallback})`;
    if (left.kind === "query") return this.query(left, orElse);
    const value = this.print(left);
    if (isSimple(left))
      return this.choice(this.infix(value, "!=", primary("null")), value, this.print(right));
    return chained(applied(`${this.#util("Optional")}.ofNullable`, value), orElse);
  }

  /** Beside a primitive, a branch that gives null would be unboxed. */
  protected override conditional(node: Of<"conditional">): Printed {
    const { test, whenTrue, whenFalse, type } = node;
    const isPrimitive = this.type(type) !== this.type(nullable(type, false));
    if (!isPrimitive || [whenTrue, whenFalse].some((each) => isLiteral(each, null)))
      return super.conditional(node);
    const boxed = (each: Expression): Printed =>
      each.type.isNullable
        ? this.print(each)
        : applied(`${this.type(type)}.valueOf`, this.print(each));
    return this.choice(this.print(test), boxed(whenTrue), boxed(whenFalse));
  }

  protected declaration(name: string, { type }: Expression): string {
    return `${this.type(type)} ${name}`;
  }

  protected exception(error: Throw["error"]): string {
    return `new ${this.names.library(`Illegal${error === "argument" ? "Argument" : "State"}Exception`)}`;
  }

  protected printing(): string {
    return `${this.names.library("System")}.out.println`;
  }

  /** The compiler reads `\u` even in a comment. */
  protected override comment(line: string): string {
    return super.comment(line.replaceAll("\\u", "\\ u"));
  }

  protected switch(node: Switch): string[] {
    const arms = this.arms(node);
    const lines = this.branches(node).flatMap(({ labels, body }, index, all) => {
      const names = labels.map((label) => this.expression(label).replace(/^[^"]*\./, ""));
      // A `switch` statement that has no default may run on, for all that the compiler knows.
      const isLast = !arms && node.isExhaustive && ends([node]) && index === all.length - 1;
      const head = names.length === 0 || isLast ? "default ->" : `case ${names.join(", ")} ->`;
      if (arms) return fitted(`${head} `, arms[index]!, ";");
      return this.block([head], this.statements(body));
    });
    const written = this.block(
      [`${arms ? "return " : ""}switch (${this.expression(node.subject)})`],
      lines,
    );
    return arms ? [...written.slice(0, -1), "};"] : written;
  }
}
