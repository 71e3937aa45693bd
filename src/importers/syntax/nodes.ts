/** Reading tree-sitter's nodes, in the ways that the three grammars share. */
import type { Node } from "web-tree-sitter";
import type { Span } from "../../generator/result.ts";
import type { Expression, Form, Step, Value } from "../model.ts";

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

/** `target.name`, if the target is a name too. */
export function access(target: Form, name: string): Form {
  return target.kind === "name" ? { kind: "name", path: [...target.path, name] } : UNKNOWN;
}

const ASSIGNED =
  /(?<![\p{L}\p{N}_$])([\p{L}\p{N}_$]+)\s*(?:\[[^\][]*\]\s*)?(?:(?:[-+*/%&|^]|<<|>>>?|\?\?)?=(?![=>])|\+\+|--)|(?:\+\+|--|\b(?:ref|out)\s)\s*(?:this\.)?([\p{L}\p{N}_$]+)/gu;

/** The names that these nodes may assign to. It errs towards too many. */
export function assignedIn(code: string): Set<string> {
  return new Set([...code.matchAll(ASSIGNED)].map((match) => match[1] ?? match[2]!));
}

export function otherStep(node: Node): Step {
  const mentions = new Set(node.text.match(/[\p{L}\p{N}_$]+/gu));
  const assigns = /\)\s*=[^=>]/.test(node.text) ? mentions : assignedIn(node.text);
  return {
    kind: "other",
    span: spanOf(node),
    assigns,
    mentions,
    mayReturn: mentions.has("return"),
  };
}
