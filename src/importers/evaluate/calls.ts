/** The calls that have a constant result: of a helper, of a table's indexer, and a few built-in ones. */
import type { Declaration, Expression, Method, Value, Variable } from "../model.ts";
import type { Evaluator, Scope } from "./evaluator.ts";
import { binary } from "./operators.ts";

type Call = Extract<Expression, { kind: "call" }>;

function areEqual(a: Value, b: Value): boolean {
  const result = binary("==", a, b);
  return result?.kind === "boolean" && result.value;
}

/** What a dictionary's literal holds for a key. */
export function entryOf(
  { value: table }: Variable,
  declaration: Declaration,
  key: Value,
  evaluator: Evaluator,
): Value | undefined {
  if (table?.kind !== "map") return undefined;
  const keys = table.keys.map((each) => evaluator.evaluate(each, { declaration }));
  if (keys.some(({ kind }) => kind === "unknown")) return undefined;
  const value = table.values[keys.findLastIndex((each) => areEqual(each, key))];
  return value && evaluator.evaluate(value, { declaration });
}

export class Calls {
  readonly #evaluator: Evaluator;
  readonly #statics = new Map<string, [Method, Declaration][]>();
  readonly #running = new Set<Method>();

  constructor(evaluator: Evaluator, declarations: readonly Declaration[]) {
    this.#evaluator = evaluator;
    for (const owner of declarations)
      for (const method of owner.methods.filter(({ isStatic }) => isStatic))
        this.#statics.set(method.name, [
          ...(this.#statics.get(method.name) ?? []),
          [method, owner],
        ]);
  }

  answer(call: Call, scope: Scope): Value | undefined {
    const { target, name } = call;
    const items = call.items.map((item) => this.#evaluator.evaluate(item, scope));
    const [first] = items;
    if (items.some(({ kind }) => kind === "unknown")) return undefined;
    if (name === "[]")
      return target?.kind === "name" && first ? this.#entry(target.path, first, scope) : undefined;
    const receiver = target && this.#evaluator.evaluate(target, scope);
    if (receiver?.kind === "list" && name === "Contains" && items.length === 1 && "owner" in first!)
      return { kind: "boolean", value: receiver.items.some((item) => areEqual(item, first)) };
    if (receiver?.kind === "integer" && name === "ToString" && !first)
      return this.#nameOf(receiver);
    if (
      receiver?.kind === "string" &&
      /^To(Lower|Upper)Invariant$/.test(name) &&
      /^[ -~]*$/.test(receiver.value)
    )
      return {
        kind: "string",
        value: receiver.value[name.includes("Lower") ? "toLowerCase" : "toUpperCase"](),
      };
    const own = receiver?.kind === "member" ? receiver.owner : scope.declaration;
    // A method of the member itself comes before an extension or a static one.
    const instance = [...own.fields, ...own.methods.filter(({ isStatic }) => !isStatic)];
    if (instance.some((each) => each.name === name)) return undefined;
    if (receiver && receiver.kind !== "unknown")
      return this.#run(name, undefined, [receiver, ...items]);
    if (target && target.kind !== "name") return undefined;
    const owner = target
      ? this.#evaluator.findType(target.path, scope.declaration)
      : scope.declaration;
    return owner && this.#run(name, owner, items);
  }

  #entry(path: readonly string[], key: Value, { declaration }: Scope): Value | undefined {
    const found = this.#evaluator.findVariable(path, declaration);
    return found && entryOf(...found, key, this.#evaluator);
  }

  /** .NET may print either of two names for one value. */
  #nameOf(value: Extract<Value, { kind: "integer" }>): Value | undefined {
    const { owner } = value;
    const [only, other] =
      owner?.members?.filter((_, index) =>
        areEqual(this.#evaluator.numberOf(owner, index), value),
      ) ?? [];
    return only && !other ? { kind: "string", value: only.name } : undefined;
  }

  /** Runs the one static method of this name whose first parameter takes this member. */
  #run(name: string, within: Declaration | undefined, values: readonly Value[]): Value | undefined {
    const [first] = values;
    const subject = first && "owner" in first ? first.owner : undefined;
    const [only, other] = (this.#statics.get(name) ?? []).filter(([{ parameters }, owner]) => {
      const type = parameters[0]?.type;
      return (
        (within ?? owner) === owner &&
        parameters.length === values.length &&
        type?.kind === "named" &&
        this.#evaluator.findType(type.path, owner) === subject
      );
    });
    if (!subject || !only || other || this.#running.has(only[0])) return undefined;
    const [method, declaration] = only;
    const { parameters, value, type, span } = method;
    const local = (path: readonly string[]): Value | undefined => {
      const index = parameters.findIndex((each) => each.name === path[0]);
      if (index < 0) return undefined;
      if (path.length > 1) return { kind: "unknown", cause: span };
      return this.#evaluator.assigned(values[index]!, parameters[index]!.type, declaration, span);
    };
    this.#running.add(method);
    const result = value && this.#evaluator.evaluate(value, { declaration, local });
    this.#running.delete(method);
    return result && this.#evaluator.assigned(result, type, declaration, span);
  }
}
