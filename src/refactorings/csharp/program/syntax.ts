/** Questions about C#'s syntax tree. */
import type { Node } from "web-tree-sitter";
import { childOf, childrenOf, fieldOf, partsOf } from "../../../importers/syntax/nodes.ts";
import { isMemberPattern } from "./parse.ts";

export const TYPE_DECLARATIONS: readonly string[] = [
  "class_declaration",
  "struct_declaration",
  "record_declaration",
  "interface_declaration",
  "enum_declaration",
  "delegate_declaration",
];

export const LAMBDAS: readonly string[] = ["lambda_expression", "anonymous_method_expression"];

/** What has parameters or returns something. */
export const FUNCTIONS: readonly string[] = [
  ...LAMBDAS,
  "method_declaration",
  "local_function_statement",
  "constructor_declaration",
  "operator_declaration",
  "conversion_operator_declaration",
  "indexer_declaration",
  "property_declaration",
];

export function isSame(a: Node | null | undefined, b: Node | null | undefined): boolean {
  return !!a && !!b && a.id === b.id;
}

export function isField(node: Node, name: string): boolean {
  return isSame(fieldOf(node.parent, name), node);
}

/** The nearest node of one of these types above a node. */
export function above(node: Node, types: readonly string[]): Node | undefined {
  for (let each = node.parent; each; each = each.parent) if (types.includes(each.type)) return each;
  return undefined;
}

export function isWithin(node: Node, outer: Node): boolean {
  return (
    node.tree === outer.tree &&
    outer.startIndex <= node.startIndex &&
    node.endIndex <= outer.endIndex
  );
}

export function modifiersOf(node: Node): string[] {
  return childrenOf(node, "modifier").map(({ text }) => text);
}

export function bare(node: Node): Node {
  while (node.type === "parenthesized_expression") node = partsOf(node)[0]!;
  return node;
}

/** The identifier that a name ends in: `C` for `A.B.C<D>` and for `a?.C`. */
export function lastName(node: Node | undefined): Node | undefined {
  if (!node || node.type === "identifier") return node;
  if (node.type === "generic_name") return childOf(node, "identifier");
  if (node.type === "conditional_access_expression") return lastName(partsOf(node).at(-1));
  const isDotted = /^(member_(access|binding)_expression|(alias_)?qualified_name)$/.test(node.type);
  return isDotted ? lastName(fieldOf(node, "name")) : undefined;
}

/** The whole name that ends in an identifier. */
export function wholeName(identifier: Node): Node {
  let node = identifier;
  while (isSame(lastName(node.parent ?? undefined), identifier)) node = node.parent!;
  return node;
}

/** What stands before the last dot of a whole name. */
export function qualifierOf(name: Node): Node | undefined {
  if (isMemberPattern(name)) return fieldOf(name, "type");
  return (
    (name.type === "conditional_access_expression" ? fieldOf(name, "condition") : undefined) ??
    (name.type === "member_access_expression" ? fieldOf(name, "expression") : undefined) ??
    fieldOf(name, "qualifier")
  );
}

/** The call of which a whole name is the function. */
export function callOf(name: Node): Node | undefined {
  return isField(name, "function") ? name.parent! : undefined;
}

export function argumentsIn(call: Node): Node[] {
  return childrenOf(childOf(call, "argument_list", "bracketed_argument_list"), "argument");
}

export function valueOf(argument: Node): Node {
  return partsOf(argument).at(-1)!;
}

/** Whether it has no name, `ref` or `out`. */
export function isPlainArgument(argument: Node): boolean {
  return argument.childCount === 1;
}

export interface Parameter {
  readonly name: Node;
  readonly type: Node | undefined;
  /** A `params` parameter has no node of its own in this grammar. */
  readonly node: Node | undefined;
}

export function parametersOf(owner: Node): Parameter[] {
  const list = childOf(owner, "parameter_list", "bracketed_parameter_list", "implicit_parameter");
  if (!list) return [];
  if (list.type === "implicit_parameter") return [{ name: list, type: undefined, node: list }];
  const rest = fieldOf(list, "name");
  return [
    ...childrenOf(list, "parameter").flatMap((node) => {
      const name = fieldOf(node, "name");
      return name ? { name, type: fieldOf(node, "type"), node } : [];
    }),
    ...(rest ? [{ name: rest, type: fieldOf(list, "type"), node: undefined }] : []),
  ];
}

/** The declared type of a member or a function's result. */
export function resultTypeOf(owner: Node): Node | undefined {
  return fieldOf(owner, "returns") ?? fieldOf(owner, "type");
}

/** Whether a member access can follow it without parentheses. */
export function isPrimary({ type }: Node): boolean {
  return /^(identifier|this|(member_access|invocation|element_access|parenthesized)_expression)$/.test(
    type,
  );
}

/** The name of the attribute, without its namespace and its suffix. */
export function attributeName(attribute: Node): string {
  return lastName(fieldOf(attribute, "name"))?.text.replace(/(?<=.)Attribute$/, "") ?? "";
}

/** The last name of a member access, or of a member in a pattern, without its `@`. */
export function memberNameOf(node: Node): string {
  return (
    (isMemberPattern(node) ? node.text.split(".").at(-1) : lastName(node)?.text)?.replace(
      /^@/,
      "",
    ) ?? ""
  );
}

/** Whether a name is that of a member which an object initializer sets. */
export function isInitialized(name: Node): boolean {
  const parent = name.parent;
  return (
    parent?.type === "assignment_expression" &&
    isField(name, "left") &&
    parent.parent?.type === "initializer_expression"
  );
}

export function constructorsIn(type: Node): Node[] {
  return childrenOf(fieldOf(type, "body"), "constructor_declaration");
}
