/** Finds where a list or a table is asked about a value, in whichever file. */
import ts from "typescript";
import { isCallOf, isConst } from "../../base/syntax/nodes.ts";
import type { Constant } from "./model.ts";
import { symbolAt, unwrapped } from "./values.ts";

const ASKING = new Set(["includes", "has", "indexOf", "get"]);

export type Lookup = ts.CallExpression | ts.ElementAccessExpression;

/** The container in `container.includes(x)`, `container.get(x)` or `container[x]`. */
function containerOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isElementAccessExpression(node)) return unwrapped(node.expression);
  if (!ts.isCallExpression(node) || node.arguments.length === 0) return undefined;
  const callee = node.expression;
  const isAsking = ts.isPropertyAccessExpression(callee) && ASKING.has(callee.name.text);
  return isAsking ? unwrapped(callee.expression) : undefined;
}

export function keyOf(lookup: Lookup): ts.Expression {
  return ts.isCallExpression(lookup) ? lookup.arguments[0]! : lookup.argumentExpression;
}

/** A literal with what only wraps it: assertions, `Object.freeze` and `new Set`. */
function wholeOf(literal: ts.Expression): ts.Expression {
  let node = literal;
  for (;;) {
    const parent = node.parent as ts.Expression;
    const isSet = ts.isNewExpression(parent) && parent.expression.getText() === "Set";
    if (!isSet && !isCallOf(parent, "Object.freeze") && unwrapped(parent) !== unwrapped(node))
      return node;
    node = parent;
  }
}

export function constantOf(literal: ts.Expression): Constant | undefined {
  const { parent } = wholeOf(literal);
  if (ts.isPropertyDeclaration(parent)) return parent;
  const isNamed = ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name);
  return isNamed && isConst(parent) ? parent : undefined;
}

export class Lookups {
  readonly #checker: ts.TypeChecker;
  /** By the container's declaration, or else by the container itself. */
  readonly #known = new Map<ts.Node, Lookup[]>();
  /** Those on `a.name`, by the name. The checker is asked once a constant has that name. */
  readonly #pending = new Map<string, Lookup[]>();

  constructor(nodes: readonly ts.Node[], checker: ts.TypeChecker) {
    this.#checker = checker;
    for (const node of nodes) {
      const container = containerOf(node);
      if (container && ts.isPropertyAccessExpression(container))
        append(this.#pending, container.name.text, node as Lookup);
      else if (container) this.#resolve(node as Lookup);
    }
  }

  on(literal: ts.Expression): readonly Lookup[] {
    const constant = constantOf(literal);
    if (!constant) return this.#known.get(unwrapped(wholeOf(literal))) ?? [];
    const name = constant.name.getText();
    for (const lookup of this.#pending.get(name) ?? []) this.#resolve(lookup);
    this.#pending.delete(name);
    return this.#known.get(constant) ?? [];
  }

  #resolve(lookup: Lookup): void {
    const container = containerOf(lookup)!;
    const isName = ts.isIdentifier(container) || ts.isPropertyAccessExpression(container);
    const target = isName ? symbolAt(container, this.#checker)?.valueDeclaration : container;
    if (target) append(this.#known, target, lookup);
  }
}

function append<Key>(map: Map<Key, Lookup[]>, key: Key, lookup: Lookup): void {
  if (!map.get(key)?.push(lookup)) map.set(key, [lookup]);
}
