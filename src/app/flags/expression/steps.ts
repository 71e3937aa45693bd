/** Turns an expression into the calls that the class has for it, one step a call. */
import { MAX_BIT } from "../../../generator/base/model/limits.ts";
import type { FlagSetKit } from "../../../generator/features/visualize/flag-set-kit.ts";
import { isTooWide, TOO_WIDE } from "../bit-text.ts";
import type { Operation, SetMethod, TestMethod } from "../class/answers.ts";
import { nearestName } from "../nearest-name.ts";
import { ExpressionError, IDENTIFIER, parse, type Node } from "./syntax.ts";

export interface Step {
  readonly operation: Operation;
  /** The part of the expression that it stands for. */
  readonly source: string;
  /** The same, written for the generated class. */
  readonly code: string;
}

export interface Scope extends Pick<FlagSetKit, "name" | "names" | "statics"> {
  /** What `value` stands for. */
  readonly value: bigint;
  /** Whether the class's values are bigints. */
  readonly isWide: boolean;
}

type NodeOf<Kind> = Extract<Node, { kind: Kind }>;

const OPERATORS: Readonly<Record<string, SetMethod>> = {
  "|": "with",
  "&": "intersect",
  "^": "toggle",
};
const TESTS: readonly string[] = ["has", "hasAny", "equals", "isEmpty"];

/** The least and the most arguments of each method. */
const METHODS = new Map<string, readonly [number, number]>([
  ["with", [0, Infinity]],
  ["without", [0, Infinity]],
  ["toggle", [0, Infinity]],
  ["intersect", [0, Infinity]],
  ["complement", [0, 0]],
  ["has", [1, Infinity]],
  ["hasAny", [1, Infinity]],
  ["equals", [1, 1]],
]);

/** The last step is the result. Throws an `ExpressionError`. */
export function stepsOf(text: string, scope: Scope): Step[] {
  const { name: type, names, statics } = scope;
  const steps: Step[] = [];
  const constants = [...names, statics.all, statics.none];
  const codeOf = (at: number): string => steps[at]!.code;
  const isTest = (at: number): boolean => TESTS.includes(steps[at]!.operation.kind);

  function add(node: Node, operation: Operation, code: string): number {
    return steps.push({ operation, code, source: text.slice(node.start, node.end) }) - 1;
  }

  function call(
    node: Node,
    kind: SetMethod | TestMethod,
    inputs: number[],
    negated = false,
  ): number {
    const [receiver, ...args] = inputs.map(codeOf);
    const list = kind === "isEmpty" ? "" : `(${args.join(", ")})`;
    const operation = { kind, inputs, ...(negated && { negated }) };
    return add(node, operation, `${negated ? "!" : ""}${receiver}.${kind}${list}`);
  }

  function constant(node: Node, name: string): number {
    const access = IDENTIFIER.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`;
    return add(node, { kind: "static", name }, type + access);
  }

  function number(node: Node, value: bigint): number {
    const literal = `${value}${scope.isWide || value > Number.MAX_SAFE_INTEGER ? "n" : ""}`;
    const access = value === 0n ? statics.none : `${statics.fromValue}(${literal})`;
    return add(node, { kind: "value", value }, `${type}.${access}`);
  }

  function set(node: Node): number {
    const at = step(node);
    if (!isTest(at)) return at;
    const hint =
      node.kind === "binary"
        ? ` ${node.operator} binds tighter than &, ^ and |, so put those in parentheses.`
        : "";
    throw new ExpressionError(`This is true or false, not a set.${hint}`, node);
  }

  function step(node: Node): number {
    switch (node.kind) {
      case "group":
        return step(node.inner);
      case "number":
        return number(node, numberIn(node));
      case "name": {
        if (constants.includes(node.name)) return constant(node, node.name);
        if (node.name === "value") return add(node, { kind: "value", value: scope.value }, "value");
        if (node.name === type)
          throw new ExpressionError(`${type} is the class. Name one of its flags.`, node);
        const nearest = nearestName(node.name, [...constants, "value", type]);
        throw new ExpressionError(`${type} has no flag “${node.name}”.`, node, nearest);
      }
      case "unary":
        if (node.operator === "~") return call(node, "complement", [set(node.operand)]);
        return negation(node);
      case "binary":
        return binary(node);
      case "property": {
        const { owner } = node;
        const isClass = owner.kind === "name" && owner.name === type;
        const isMethod = names.includes(type) && METHODS.has(node.key.text) && node.args;
        return isClass && !isMethod ? onClass(node) : onSet(node);
      }
    }
  }

  function negation(node: NodeOf<"unary">): number {
    const at = step(node.operand);
    if (!isTest(at)) return call(node, "isEmpty", [at]);
    const test = steps.pop()!.operation as Extract<Operation, { kind: TestMethod }>;
    return call(node, test.kind, [...test.inputs], !test.negated);
  }

  function binary(node: NodeOf<"binary">): number {
    const { operator, sides } = node;
    if (operator === "<<" || operator === ">>") return number(node, numberIn(node));
    const method = OPERATORS[operator];
    if (!method) {
      const negated = operator.startsWith("!");
      const [left, right] = sides;
      return right.kind === "number" && right.value === 0n
        ? call(node, "isEmpty", [set(left)], negated)
        : call(node, "equals", sides.map(set), negated);
    }
    const [left, right] = sides.map(set) as [number, number];
    // `& ~` clears bits and keeps the unknown ones, which a complement does not hold.
    for (const [kept, cleared] of method === "intersect"
      ? [
          [left, right],
          [right, left],
        ]
      : []) {
      const { operation } = steps[cleared!]!;
      if (operation.kind === "complement" && steps[cleared!]!.source.startsWith("~"))
        return call(node, "without", [kept!, ...operation.inputs]);
    }
    return call(node, method, [left, right]);
  }

  function onClass(node: NodeOf<"property">): number {
    const { key, args } = node;
    if (!args && constants.includes(key.text)) return constant(node, key.text);
    if (args && key.text === statics.of) {
      const inputs = args.map(set);
      const code = `${type}.${statics.of}(${inputs.map(codeOf).join(", ")})`;
      return add(node, { kind: "of", inputs }, code);
    }
    if (args && key.text === statics.fromValue) {
      if (args.length !== 1) throw new ExpressionError(`${key.text} takes one number.`, key);
      return number(node, numberIn(args[0]!));
    }
    const nearest = nearestName(key.text, args ? [statics.of, statics.fromValue] : constants);
    const message = args
      ? `Here you can call ${type}.${statics.of} and ${type}.${statics.fromValue}.`
      : `${type} has no flag “${key.text}”.`;
    throw new ExpressionError(message, key, nearest);
  }

  function onSet(node: NodeOf<"property">): number {
    const { key, args } = node;
    const receiver = set(node.owner);
    if (key.text === "isEmpty") {
      if (!args) return call(node, "isEmpty", [receiver]);
      throw new ExpressionError("isEmpty is a property.", { ...key, end: node.end }, "isEmpty");
    }
    const arity = METHODS.get(key.text);
    if (!arity) {
      const choices = [...METHODS.keys(), "isEmpty"];
      const nearest = nearestName(key.text, choices);
      const advice = nearest ? "" : ` Choose from ${choices.join(", ")}.`;
      throw new ExpressionError(`“${key.text}” cannot be used here.${advice}`, key, nearest);
    }
    if (!args) throw new ExpressionError(`${key.text} is a method.`, key, `${key.text}()`);
    const [least, most] = arity;
    if (args.length < least || args.length > most) {
      const wanted = most === 0 ? "no argument" : most === 1 ? "one set" : "at least one set";
      throw new ExpressionError(`${key.text} takes ${wanted}.`, key);
    }
    return call(node, key.text as SetMethod | TestMethod, [receiver, ...args.map(set)]);
  }

  step(parse(text));
  return steps;
}

/** Shifts never wrap here: `1 << 40` is bit 40, as it is in a definition. */
function numberIn(node: Node): bigint {
  if (node.kind === "group") return numberIn(node.inner);
  let value: bigint;
  if (node.kind === "number") value = node.value;
  else if (node.kind === "binary" && (node.operator === "<<" || node.operator === ">>")) {
    const [shifted, by] = node.sides.map(numberIn) as [bigint, bigint];
    if (by > MAX_BIT) throw new ExpressionError(TOO_WIDE, node);
    value = node.operator === "<<" ? shifted << by : shifted >> by;
  } else throw new ExpressionError("Expected a number here, not a set.", node);
  if (isTooWide(value)) throw new ExpressionError(TOO_WIDE, node);
  return value;
}
