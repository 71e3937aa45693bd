/** Prints behaviour. A language overrides what it spells otherwise than C's family does. */
import { ends, onlyResultOf } from "./flow.ts";
import type { Case, Expression, Library, Statement, Type } from "./model.ts";
import {
  applied,
  fitted,
  indented,
  infix,
  LEVEL,
  prefixed,
  primary,
  type Printed,
  within,
} from "./printed.ts";

/** How the output at hand spells what belongs to its enums. Targets come printed. */
export interface Names {
  /** What stands for `this`. */
  readonly self: string;
  member(owner: string, name: string): string;
  members(owner: string): string;
  /** For a `long`, it must give the language's own. */
  field(owner: string, target: string, name: string): string;
  builtIn(owner: string, target: string, name: "name" | "value"): string;
  /** What to call. In a definition, the target of one that is not static is its first argument. */
  routine(owner: string, name: string, target?: string): string;
  /** A parameter or a local, which may be a reserved word here. */
  variable(name: string): string;
  /** Asks for a declaration beside the code, once for each name, and gives the name that it got. */
  support(name: string, lines: (name: string) => readonly string[]): string;
}

/** What a compiled language needs besides. */
export interface TargetNames extends Names {
  /** Asks for a private constant, and gives its name. */
  constant(wanted: string, declaration: (name: string) => string): string;
  /** The type of a member or, for flags, of a set. */
  enum(owner: string): string;
  /** The empty set of flags. */
  none(owner: string): string;
  /** Imports a name of the standard library, such as `java.util.List`, and gives it as it is written. */
  library(path: string): string;
  /** A name for a variable that the routine does not have. */
  unused(wanted: string): string;
}

export type Of<Kind> = Extract<Expression, { kind: Kind }>;
export type Switch = Extract<Statement, { kind: "switch" }>;
export type Throw = Extract<Statement, { kind: "throw" }>;

/** Prints one library call, from its printed arguments. */
export type Calls = Record<Library, (items: Printed[], call: Of<"call">) => Printed>;

export function ownerOf({ type }: Pick<Expression, "type">): string {
  const own = "item" in type ? type.item : type;
  return "name" in own ? own.name : "";
}

/** Prints a call of a method on the first argument. */
export function method(name: string): (items: Printed[]) => Printed {
  return ([receiver, ...items]) => applied(`${within(receiver!)}.${name}`, ...items);
}

/** The same for a method of the generated class, which needs no `this`. */
export function ownMethod(name: string, receiver: Printed, ...items: Printed[]): Printed {
  return receiver.text === "this" ? applied(name, ...items) : method(name)([receiver, ...items]);
}

export abstract class Dialect<Own extends Names = Names> {
  protected readonly names: Own;
  /** What ends a statement. */
  protected readonly end: string = ";";
  /** Whether a broken line begins with its operator. */
  protected readonly leads: boolean = true;
  /** The operators that an assignment can take in, as in `+=`. */
  protected readonly compounds: RegExp = /^[-+*/%&|^]$/;
  protected abstract readonly calls: Calls;

  constructor(names: Own) {
    this.names = names;
  }

  abstract type(type: Type): string;
  protected abstract literal(literal: Of<"literal">): Printed;
  protected abstract list(list: Of<"list">): Printed;
  protected abstract cast(type: Type, operand: Expression): Printed;
  protected abstract text(parts: readonly Expression[]): Printed;
  protected abstract query(query: Of<"query">): Printed;
  protected abstract setOperation(node: Of<"set-operation">): Printed;
  protected abstract notNull(operand: Expression): Printed;
  protected abstract declaration(name: string, value: Expression, isMutable: boolean): string;
  protected abstract exception(error: Throw["error"]): string;
  protected abstract printing(): string;
  protected abstract switch(statement: Switch): string[];

  expression(expression: Expression): string {
    return this.print(expression).text;
  }

  /** Lines that are indented by two spaces a level. */
  statements(statements: readonly Statement[]): string[] {
    return statements.flatMap((each) => [
      ...(each.comments ?? []).map((line) => this.comment(line)),
      ...this.statement(each),
    ]);
  }

  print(node: Expression): Printed {
    const { names } = this;
    switch (node.kind) {
      case "literal":
        return node.constant ? this.constant(node) : this.literal(node);
      case "this":
        return primary(names.self);
      case "variable":
        return primary(names.variable(node.name));
      case "member":
        return primary(names.member(ownerOf(node), node.name));
      case "members":
        return primary(names.members(ownerOf(node)));
      case "field":
        return primary(names.field(ownerOf(node.target), this.receiver(node.target), node.name));
      case "built-in":
        return primary(names.builtIn(ownerOf(node.target), this.receiver(node.target), node.name));
      case "list":
        return this.list(node);
      case "narrowed":
        return this.narrowed(node.operand);
      case "not-null":
        return this.notNull(node.operand);
      case "invoke":
        return this.invoke(node);
      case "call":
        return this.calls[node.name](this.each(node.items), node);
      case "query":
        return this.query(node);
      case "set-operation":
        return this.setOperation(node);
      case "unary":
        return this.unary(node);
      case "binary":
        return this.binary(node);
      case "conditional":
        return this.conditional(node);
      case "cast":
        return this.cast(node.type, node.operand);
      case "text":
        return this.text(node.parts);
    }
  }

  protected each(items: readonly Expression[]): Printed[] {
    return items.map((item) => this.print(item));
  }

  protected receiver(target: Expression): string {
    return within(this.print(target));
  }

  protected infix(left: Printed, operator: string, right: Printed): Printed {
    return infix(left, operator, right, this.leads);
  }

  /** Calls a function that the language lacks, and that `lines` declare. */
  protected support(wanted: string, items: Printed[], lines: (name: string) => string[]): Printed {
    return applied(this.names.support(wanted, lines), ...items);
  }

  /** The cases, and then the default as one without labels. */
  protected branches({ cases, otherwise }: Switch): readonly Case[] {
    return otherwise.length > 0 ? [...cases, { labels: [], body: otherwise }] : cases;
  }

  /** What each branch gives or throws, if the whole `switch` can be an expression. */
  protected arms(node: Switch): Printed[] | undefined {
    const branches = this.branches(node);
    const arms = branches.map(({ body }) => {
      const [first] = body;
      const result = onlyResultOf(body);
      if (result) return this.print(result);
      return first?.kind === "throw" && !first.comments?.length && primary(this.thrown(first));
    });
    const gives = branches.some(({ body }) => onlyResultOf(body));
    return gives && ends([node]) && arms.every((arm) => arm !== false) ? arms : undefined;
  }

  /** A literal that has a name. */
  protected constant(literal: Of<"literal">): Printed {
    return this.literal(literal);
  }

  protected narrowed(operand: Expression): Printed {
    return this.print(operand);
  }

  protected invoke({ owner, name, target, items }: Of<"invoke">): Printed {
    const callee = this.names.routine(owner, name, target && this.receiver(target));
    return applied(callee, ...this.each(items));
  }

  protected unary({ operator, operand }: Of<"unary">): Printed {
    return prefixed(operator, this.print(operand));
  }

  protected binary(node: Of<"binary">): Printed {
    const [left, right] = this.operands(node);
    return this.infix(left, node.operator, right);
  }

  /** One side that is wide is enough for the other to be widened. */
  protected operands({ left, right, operator }: Of<"binary">): [Printed, Printed] {
    const bare = (each: Expression): Expression =>
      each.kind === "cast" &&
      (each.type.kind === "double" || each.operand.type.kind === "int") &&
      /^[-+*/%<>]=?$/.test(operator)
        ? each.operand
        : each;
    const isKept = bare(left) !== left && bare(right) !== right;
    return [this.print(isKept ? left : bare(left)), this.print(bare(right))];
  }

  protected conditional({ test, whenTrue, whenFalse }: Of<"conditional">): Printed {
    return this.choice(this.print(test), this.print(whenTrue), this.print(whenFalse));
  }

  protected choice(test: Printed, whenTrue: Printed, whenFalse: Printed): Printed {
    const least = LEVEL["||"];
    const broken = [within(test, least), `? ${within(whenTrue, least)}`, `: ${whenFalse.text}`];
    return { text: broken.join(" "), level: LEVEL.conditional, broken };
  }

  protected comment(line: string): string {
    return `// ${line.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ")}`.trimEnd();
  }

  /** `head`, and the lines as its block. */
  block(head: readonly string[], body: readonly string[]): string[] {
    return [...head.slice(0, -1), `${head.at(-1)} {`, ...indented(body), "}"];
  }

  /** Joins the block of an `if` and that of its `else`. */
  protected withElse(before: readonly string[], [first, ...rest]: readonly string[]): string[] {
    return [...before.slice(0, -1), `} ${first}`, ...rest];
  }

  protected thrown({ error, message }: Throw): string {
    return `throw ${this.exception(error)}(${this.expression(message)})`;
  }

  /** The statements of a `case` that must not run on into the next. */
  protected section(body: readonly Statement[]): string[] {
    return [...this.statements(body), ...(ends(body) ? [] : ["break;"])];
  }

  #assignment(name: string, value: Printed): string[] {
    const { operator = "", broken = [], text } = value;
    const start = `${name} ${operator} `;
    return this.compounds.test(operator) && broken.length === 2 && text.startsWith(start)
      ? [`${name} ${operator}= ${text.slice(start.length)}${this.end}`]
      : fitted(`${name} = `, value, this.end);
  }

  protected statement(node: Statement): string[] {
    const { end, names } = this;
    switch (node.kind) {
      case "return":
        return node.value ? fitted("return ", this.print(node.value), end) : [`return${end}`];
      case "declare": {
        const head = this.declaration(names.variable(node.name), node.value, node.isMutable);
        return fitted(`${head} = `, this.print(node.value), end);
      }
      case "assign":
        return this.#assignment(names.variable(node.name), this.print(node.value));
      case "throw":
        return [this.thrown(node) + end];
      case "print":
        return [`${this.printing()}(${this.expression(node.value)})${end}`];
      case "switch":
        return this.switch(node);
      case "if": {
        const head = fitted("if (", this.print(node.test), ")");
        const first = this.block(head, this.statements(node.whenTrue));
        const [next, other] = node.whenFalse;
        if (!next) return first;
        const inner = this.statements(node.whenFalse);
        const isLadder = next.kind === "if" && !other && !next.comments?.length;
        const second = isLadder
          ? [`else ${inner[0]}`, ...inner.slice(1)]
          : this.block(["else"], inner);
        return this.withElse(first, second);
      }
    }
  }
}
