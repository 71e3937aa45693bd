/** Works out expressions from what the files declare. */
import type { Span } from "../../generator/base/model/result.ts";
import { MAX_SOURCE_BYTES } from "../../generator/base/model/limits.ts";
import type { Declaration, Expression, Import, Member, Type, Value, Variable } from "../model.ts";
import { surroundingsOf } from "../model.ts";
import { wrap } from "../syntax/literals.ts";
import { Calls } from "./calls.ts";
import { binary, converted, unary } from "./operators.ts";

export interface Scope {
  readonly declaration: Declaration;
  /** Answers for parameters and fields, which hide constants of the same name. */
  readonly local?: (path: readonly string[], span: Span) => Value | undefined;
}

export function unknown(cause: Span): Value {
  return { kind: "unknown", cause };
}

export class Evaluator {
  /** A partial class has several declarations under one path. */
  readonly #byPath = new Map<string, Declaration[]>();
  readonly #memberIndex = new Map<Declaration, Map<string, number>>();
  readonly #values = new Map<Member | Variable, Value>();
  readonly #globalImports: readonly Import[];
  readonly #calls: Calls;

  constructor(declarations: readonly Declaration[]) {
    this.#globalImports = declarations
      .flatMap(({ imports }) => imports ?? [])
      .filter(({ isGlobal }) => isGlobal);
    this.#calls = new Calls(this, declarations);
    for (const each of declarations) {
      const key = each.path.join(".");
      this.#byPath.set(key, [...(this.#byPath.get(key) ?? []), each]);
      this.#memberIndex.set(each, new Map(each.members?.map(({ name }, index) => [name, index])));
    }
  }

  /** The type that a name means where `from` is declared. */
  findType(path: readonly string[], from: Declaration): Declaration | undefined {
    return this.#candidates(path, from)[0];
  }

  /** The static variable that a name means, with the type that has it. */
  findVariable(path: readonly string[], from: Declaration): [Variable, Declaration] | undefined {
    const name = path.at(-1)!;
    const owner = this.#candidates(path.slice(0, -1), from).find((each) =>
      each.constants.has(name),
    );
    return owner && [owner.constants.get(name)!, owner];
  }

  evaluate(expression: Expression, scope: Scope): Value {
    return this.#answer(expression, scope) ?? unknown(expression.span);
  }

  /** The value as a variable of this type holds it. */
  assigned(value: Value, type: Type | undefined, from: Declaration, span: Span): Value {
    if (!type) return value;
    if (type.kind === "list" && value.kind === "list")
      return listOf(value.items.map((item) => this.assigned(item, type.element, from, span)));
    if (type.kind !== "named" || value.kind === "null" || value.kind === "unknown")
      return converted(value, type) ?? unknown(span);
    const owner = this.findType(type.path, from);
    if (owner?.integer) {
      const whole = converted(value, owner.integer);
      return whole?.kind === "integer" ? { ...whole, owner } : unknown(span);
    }
    // Any other type could convert the value in a way of its own.
    const holdsAnything = /^(object|Object|Any|Number|Comparable|Serializable)$/.test(
      type.path.at(-1)!,
    );
    return value.kind === "member" || holdsAnything ? value : unknown(span);
  }

  /** The number of a member of a C# enum. */
  numberOf(owner: Declaration, index: number): Value {
    const members = owner.members!;
    const type = owner.integer!;
    return this.#once(members[index]!, () => {
      let from = index;
      while (
        from > 0 &&
        !members[from]!.value &&
        (from === index || !this.#isKnown(members[from]!))
      )
        from--;
      const { value, span } = members[from]!;
      let start: Value = { kind: "integer", type, value: 0n };
      if (from < index) start = this.numberOf(owner, from);
      else if (value) start = this.evaluate(value, { declaration: owner });
      if (start.kind === "unknown") return start;
      const whole = start.kind === "char" ? converted(start, type) : start;
      if (whole?.kind !== "integer") return unknown(value?.span ?? span);
      const sum = whole.value + BigInt(index - from);
      return wrap(sum, type) === sum
        ? { kind: "integer", type, value: sum }
        : unknown(members[index]!.span);
    });
  }

  #isKnown(member: Member): boolean {
    return this.#values.get(member)?.kind === "integer";
  }

  /** Something that needs its own value finds it unknown. */
  #once(subject: Member | Variable, work: () => Value): Value {
    if (!this.#values.has(subject)) {
      this.#values.set(subject, unknown(subject.span));
      this.#values.set(subject, work());
    }
    return this.#values.get(subject)!;
  }

  #candidates(path: readonly string[], from: Declaration): Declaration[] {
    const found: Declaration[] = [];
    for (let depth = from.path.length; depth >= 0; depth--)
      found.push(...(this.#byPath.get([...from.path.slice(0, depth), ...path].join(".")) ?? []));
    const { imports = [] } = surroundingsOf(from).at(-1)!;
    for (const { path: prefix, alias } of [...imports, ...this.#globalImports]) {
      if (alias !== undefined && alias !== path[0]) continue;
      const rest = alias === undefined ? path : path.slice(1);
      found.push(...(this.#byPath.get([...prefix, ...rest].join(".")) ?? []));
    }
    return found;
  }

  #named(path: readonly string[], { declaration }: Scope): Value | undefined {
    const name = path.at(-1)!;
    for (const owner of this.#candidates(path.slice(0, -1), declaration)) {
      const index = this.#memberIndex.get(owner)!.get(name);
      if (index !== undefined) {
        const member = owner.members![index]!;
        if (owner.integer) {
          const number = this.numberOf(owner, index);
          return number.kind === "integer" ? { ...number, owner } : number;
        }
        const { value } = member;
        return value
          ? this.#once(member, () => this.evaluate(value, { declaration: owner }))
          : { kind: "member", owner, member };
      }
      const constant = owner.constants.get(name);
      if (!constant) continue;
      const { value, type, span } = constant;
      return (
        value &&
        this.#once(constant, () =>
          this.assigned(this.evaluate(value, { declaration: owner }), type, owner, span),
        )
      );
    }
    return undefined;
  }

  #answer(expression: Expression, scope: Scope): Value | undefined {
    const evaluate = (part: Expression): Value => this.evaluate(part, scope);
    switch (expression.kind) {
      case "constant":
        return expression.value;
      case "name": {
        const value =
          scope.local?.(expression.path, expression.span) ?? this.#named(expression.path, scope);
        // In the value of a C# member, the members of any enum are plain numbers.
        const isPlain = value?.kind === "integer" && scope.declaration.integer;
        return isPlain ? { ...value, owner: undefined } : value;
      }
      case "unary": {
        const operand = evaluate(expression.operand);
        return operand.kind === "unknown" ? operand : unary(expression.operator, operand);
      }
      case "binary": {
        const operator = expression.operator.replace(/^(case|===)$/, "==").replace("!==", "!=");
        const left = evaluate(expression.left);
        if (operator === "??") return left.kind === "null" ? evaluate(expression.right) : left;
        const right = evaluate(expression.right);
        if (left.kind === "unknown" || right.kind === "unknown")
          return left.kind === "unknown" ? left : right;
        if (operator === "+" && (left.kind === "string" || right.kind === "string"))
          return joined([left, right]);
        return binary(operator, left, right);
      }
      case "conditional": {
        const test = evaluate(expression.test);
        if (test.kind !== "boolean") return test.kind === "unknown" ? test : undefined;
        const { whenTrue, whenFalse } = expression;
        const chosen = evaluate(test.value ? whenTrue : whenFalse);
        const other = test.value ? whenFalse : whenTrue;
        if (chosen.kind !== "integer" || other.kind === "conditional") return chosen;
        const spare = evaluate(other);
        // Numbers of two types meet in the wider one, which adding a zero of each finds.
        const zero = spare.kind === "integer" && !spare.owner ? { ...spare, value: 0n } : undefined;
        return zero ? binary("+", chosen, zero) : chosen;
      }
      case "cast":
        return this.assigned(
          evaluate(expression.operand),
          expression.type,
          scope.declaration,
          expression.span,
        );
      case "not-null": {
        const operand = evaluate(expression.operand);
        return operand.kind === "null" ? undefined : operand;
      }
      case "text":
        return joined(expression.parts.map(evaluate));
      case "list": {
        const items = expression.items.map(evaluate);
        const [only] = items;
        const list =
          expression.spreads && items.length === 1 && only?.kind === "list" ? only : listOf(items);
        return list.kind === "list" && expression.isSet ? withoutRepeats(list.items) : list;
      }
      case "call":
        return this.#calls.answer(expression, scope);
      default:
        return undefined;
    }
  }
}

export function listOf(items: readonly Value[]): Value {
  return items.find(({ kind }) => kind === "unknown") ?? { kind: "list", items };
}

function withoutRepeats(items: readonly Value[]): Value {
  const identity = (item: Value): unknown =>
    "value" in item ? item.value : "member" in item ? item.member : item;
  return listOf([...new Map(items.map((item) => [identity(item), item])).values()]);
}

/** Only what all three languages print alike, in every culture. */
function joined(parts: readonly Value[]): Value | undefined {
  let value = "";
  for (const part of parts) {
    if (part.kind === "unknown") return part;
    if (part.kind !== "string" && part.kind !== "char" && (part.kind !== "integer" || part.owner))
      return undefined;
    value += part.value;
  }
  return value.length > MAX_SOURCE_BYTES ? undefined : { kind: "string", value };
}
