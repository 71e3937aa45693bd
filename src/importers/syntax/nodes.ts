/** Reading tree-sitter's nodes, in the ways that the three grammars share. */
import type { Node } from "web-tree-sitter";
import type { Span } from "../../generator/base/model/result.ts";
import type { Expression, Form, Shape, Value } from "../model.ts";

export function spanOf(node: Node): Span {
  return { start: node.startIndex, end: node.endIndex };
}

export function isComment(node: Node): boolean {
  return node.type.endsWith("comment");
}

/** The named children, without comments. */
export function partsOf(node: Node | null | undefined): Node[] {
  return node?.namedChildren.filter((part) => !isComment(part)) ?? [];
}

export function childrenOf(node: Node | null | undefined, ...types: string[]): Node[] {
  return node?.children.filter((part) => types.includes(part.type)) ?? [];
}

export function childOf(node: Node | null | undefined, ...types: string[]): Node | undefined {
  return node?.children.find((part) => types.includes(part.type));
}

export function fieldOf(node: Node | null | undefined, name: string): Node | undefined {
  return node?.childForFieldName(name) ?? undefined;
}

/** What follows a token such as `=` among the node's children. */
export function partAfter(node: Node | undefined, token: string): Node | undefined {
  const children = node?.children ?? [];
  const index = children.findIndex(({ type }) => type === token);
  return index < 0 ? undefined : children.slice(index + 1).find((part) => !isComment(part));
}

/** The first syntax error among the children of these nodes. Deeper ones are no matter here. */
export function damageIn(...nodes: (Node | undefined)[]): Span | undefined {
  const broken = nodes
    .flatMap((node) => (node?.hasError ? node.children : []))
    .find((child) => child.isError || child.isMissing);
  return broken && spanOf(broken);
}

export const UNKNOWN: Form = { kind: "unknown" };

export function constant(value: Value | undefined): Form {
  return value ? { kind: "constant", value } : UNKNOWN;
}

export function text(value: string | undefined, kind: "string" | "char" = "string"): Form {
  return value === undefined ? UNKNOWN : constant({ kind, value });
}

/** Makes a language's expression reader. Code with a syntax error in it is never guessed at. */
export function expressionReader(formOf: (node: Node) => Form): (node: Node) => Expression {
  return (node) => ({ ...(node.hasError ? UNKNOWN : formOf(node)), span: spanOf(node) });
}

/** `target.name`. */
export function access(target: Expression, name: string): Form {
  return target.kind === "name"
    ? { kind: "name", path: [...target.path, name] }
    : { kind: "call", target, name, items: [], isProperty: true };
}

/** `part` reads the expression in a field. The grammars of C# and Java name these fields alike. */
export function binary(
  node: Node,
  part: (field: string) => Expression,
  operator: string = fieldOf(node, "operator")!.type,
): Form {
  return { kind: "binary", operator, left: part("left"), right: part("right") };
}

export function conditional(part: (field: string) => Expression): Form {
  return {
    kind: "conditional",
    test: part("condition"),
    whenTrue: part("consequence"),
    whenFalse: part("alternative"),
  };
}

/** Says from the name of a collection's type what it promises. */
export function shapeOf(type: string): Shape {
  if (/^[\w.]*Set<.*>$/.test(type)) return "set";
  return /^[\w.]*(Collection|Iterable|IEnumerable)<.*>$/.test(type) ? "iterable" : undefined;
}
