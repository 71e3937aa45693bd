/** Where in a method the translation is: what names mean there, and what is known not to be null. */
import type { Span } from "../../generator/base/model/result.ts";
import { narrowed } from "../../behaviour/build.ts";
import { isSimple } from "../../behaviour/flow.ts";
import type { Expression, Type } from "../../behaviour/model.ts";
import { type Scope, unknown } from "../evaluate/evaluator.ts";
import type { Declaration, Member, Variable, Expression as Written } from "../model.ts";
import type { Draft } from "../resolve/draft.ts";
import type { Callables } from "./callables.ts";
import { translated } from "./expressions.ts";
import { attempt, constantOf, converted, Refusal, refuse, type Setting } from "./types.ts";

/** The member that a method is translated for. */
export interface Self {
  readonly draft: Draft;
  /** A flag set has one translation for all its values. */
  readonly member: Member | undefined;
  /** `this`, or a helper's first parameter. */
  readonly name: string;
  readonly scope: Scope;
}

/** What a translation leaves to be said or done, should it succeed. */
export interface Findings {
  readonly differences: { readonly span: Span; readonly difference: string }[];
  /** The constants whose values were written in. */
  readonly constants: Set<Variable>;
}

interface Frame extends Setting {
  readonly declaration: Declaration;
  readonly self?: Self | undefined;
  readonly callables?: Callables | undefined;
  readonly findings: Findings;
}

interface Knowledge {
  readonly variables: ReadonlyMap<string, Expression>;
  /** By `keyOf`. */
  readonly present: ReadonlySet<string>;
  /** The constants that are being written in, which cannot need themselves. */
  readonly within: readonly Variable[];
}

/** Names in the translation, over the whole method. */
interface Taken {
  readonly locals: Set<string>;
  readonly items: Set<string>;
  readonly mutable: Set<string>;
}

export function keyOf(part: unknown): string {
  return JSON.stringify(part, (key, value: unknown) =>
    key === "isNullable"
      ? undefined
      : typeof value === "bigint"
        ? `${value}n`
        : Object.is(value, -0)
          ? "-0"
          : value,
  );
}

export class Place {
  readonly frame: Frame;
  readonly #known: Knowledge;
  readonly #taken: Taken;

  constructor(frame: Frame, known?: Knowledge, taken?: Taken) {
    this.frame = frame;
    this.#known = known ?? { variables: new Map(), present: new Set(), within: [] };
    this.#taken = taken ?? { locals: new Set(), items: new Set(), mutable: new Set() };
  }

  get language(): string {
    return this.frame.context.language;
  }

  /** What the member at hand settles stands in for code that does not cross. */
  typed(written: Written): Expression {
    const result = attempt(() => translated(written, this));
    const value = result instanceof Refusal ? this.#constant(written) : result;
    if (!value) throw result as Refusal;
    const isPresent =
      value.type.isNullable && isSimple(value) && this.#known.present.has(keyOf(value));
    return isPresent ? narrowed(value) : value;
  }

  as(type: Type, written: Written): Expression {
    return converted(this.typed(written), type) ?? refuse(written.span);
  }

  #constant(written: Written): Expression | undefined {
    const { self, declaration, context } = this.frame;
    const local: Scope["local"] = (path, span) => {
      const variable = this.variable(path[0]!);
      const isSelf = path[0] === self?.name && variable?.kind === "this";
      return variable && !isSelf ? unknown(span) : self?.scope.local?.(path, span);
    };
    const value = context.evaluator.evaluate(written, { declaration, local });
    return constantOf(value, declaration, this.frame);
  }

  variable(name: string): Expression | undefined {
    return this.#known.variables.get(name);
  }

  /** Whether a path begins with a variable or with something of the member's, and so with no type. */
  isLocal([first]: readonly string[], span: Span): boolean {
    const { self } = this.frame;
    return (
      !!this.variable(first!) ||
      (self?.name === "this" && !!self.scope.local?.(["this", first!], span)) ||
      first === "this"
    );
  }

  textOf({ start, end }: Span): string {
    return this.frame.context.source.text.slice(start, end);
  }

  differs(span: Span, difference: string): void {
    this.frame.findings.differences.push({ span, difference });
  }

  bound(name: string, value: Expression): Place {
    return this.#with({ variables: new Map(this.#known.variables).set(name, value) });
  }

  /** A name that nothing else in the method has. */
  claim(wanted: string, isMutable = false): string {
    const { locals, items, mutable } = this.#taken;
    const name = freeName(wanted, (each) => locals.has(each) || items.has(each));
    locals.add(name);
    if (isMutable) mutable.add(name);
    return name;
  }

  /** A variable for the items of a query, and the place within it. */
  entering(wanted: string, type: Type): [Extract<Expression, { kind: "variable" }>, Place] {
    const { locals, items, mutable } = this.#taken;
    const inScope = [...this.#known.variables.values()].map((each) => "name" in each && each.name);
    const name = freeName(
      wanted === "it" ? "each" : wanted,
      (each) => locals.has(each) || inScope.includes(each),
    );
    items.add(name);
    const variable = { kind: "variable", name, type } as const;
    // TypeScript forgets within a function what it knew of a variable that changes.
    return [variable, this.forgetting([...mutable]).bound(`#${name}`, variable)];
  }

  /** The place of a constant's value, which sees no variable. */
  inside(constant: Variable, declaration: Declaration): Place {
    const { within, variables } = this.#known;
    if (within.includes(constant)) refuse(constant.span);
    this.frame.findings.constants.add(constant);
    const hidden = new Map([...variables].map(([name, value]) => [`#${name}`, value]));
    const known = { variables: hidden, present: new Set<string>(), within: [...within, constant] };
    return new Place({ ...this.frame, declaration, self: undefined }, known, this.#taken);
  }

  /** The place where `test` has come out as `outcome`. */
  given(test: Expression, outcome: boolean): Place {
    if (test.kind === "unary") return this.given(test.operand, !outcome);
    if (test.kind !== "binary") return this;
    const { left, operator, right } = test;
    if (operator === (outcome ? "&&" : "||"))
      return this.given(left, outcome).given(right, outcome);
    const isTest =
      operator === (outcome ? "!=" : "==") && right.kind === "literal" && right.value === null;
    return isTest ? this.knowing(left) : this;
  }

  knowing(value: Expression): Place {
    return this.#with({ present: new Set(this.#known.present).add(keyOf(value)) });
  }

  forgetting(names: readonly string[]): Place {
    const marks = names.map((name) => keyOf({ kind: "variable", name }).slice(0, -1));
    const kept = [...this.#known.present].filter(
      (key) => !marks.some((mark) => key.includes(mark)),
    );
    return this.#with({ present: new Set(kept) });
  }

  /** This place's names, with what holds on each of the ways that lead here. */
  after(ways: readonly Place[]): Place {
    const [first = new Set<string>(), ...others] = ways.map((way) => way.#known.present);
    return this.#with({
      present: new Set([...first].filter((key) => others.every((each) => each.has(key)))),
    });
  }

  #with(changes: Partial<Knowledge>): Place {
    return new Place(this.frame, { ...this.#known, ...changes }, this.#taken);
  }
}

export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  const legal = wanted.replace(/[^\p{ID_Continue}$]/gu, "_").replace(/^(?=\d)/, "_");
  let name = legal;
  for (let count = 2; isTaken(name); count++) name = `${legal}${count}`;
  return name;
}
