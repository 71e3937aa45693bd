/** The expressions that the three grammars build alike. */
import type { Node } from "web-tree-sitter";
import { codeOnly } from "../../importers/syntax/mask.ts";
import { fieldOf, partsOf } from "../../importers/syntax/nodes.ts";
import { unwrapped } from "../jvm/program/syntax.ts";

/** Java's grammar takes those of `if (…)` for an expression's. They are left out. */
export function withParentheses(node: Node): Node {
  const isOptional = ({ type, previousSibling }: Node): boolean =>
    type === "parenthesized_expression" &&
    !/^(if|while|switch|synchronized)$/.test(previousSibling?.type ?? "");
  while (node.parent && isOptional(node.parent)) node = node.parent;
  return node;
}

export function operatorOf(node: Node | null | undefined): string | undefined {
  return node?.type === "binary_expression" ? fieldOf(node, "operator")?.type : undefined;
}

/** The `!` that stands right before an expression. */
export function negationOf(node: Node): Node | undefined {
  const { parent } = withParentheses(node);
  const isNot = parent?.type.endsWith("unary_expression") && parent.firstChild?.type === "!";
  return isNot ? parent! : undefined;
}

/** The operands of a run of one operator, however it is put in parentheses. */
export function operandsOf(root: Node, operator: string): Node[] {
  const operands: Node[] = [];
  const pending = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = unwrapped(next);
    const parts = operatorOf(node) === operator ? partsOf(node) : [];
    if (parts.length === 2) pending.push(parts[1]!, parts[0]!);
    else operands.push(node);
  }
  return operands;
}

/** The same for two spellings of one value. */
export function valueKey(node: Node): string {
  const { text } = unwrapped(node);
  // A literal tells two calls apart, and so is kept as it is.
  return codeOnly(text) === text ? text.replace(/\s+|[?!]+(?=\.|$)|^!|^this\./g, "") : text;
}

/** Every place in a node's text at which a word stands, in comments and strings too. */
export function offsetsOf(word: string, scope: Node): number[] {
  const { text, startIndex } = scope;
  const offsets: number[] = [];
  const isLetter = (index: number): boolean => /[\p{L}\p{N}_]/u.test(text[index] ?? "");
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1))
    if (!isLetter(at - 1) && !isLetter(at + word.length)) offsets.push(startIndex + at);
  return offsets;
}

/** The identifier that a function, property or variable declares. */
export function declaredName(node: Node | null | undefined): Node | undefined {
  if (!node || !/^(variable_declarator|local_function_statement|\w+_declaration)$/.test(node.type))
    return undefined;
  const variable = node.namedChildren.find(({ type }) => type === "variable_declaration");
  const holder = variable?.namedChildren.find(({ type }) => type === "variable_declarator");
  return (
    fieldOf(holder ?? fieldOf(node, "declarator") ?? node, "name") ??
    variable?.namedChildren.find(({ type }) => type === "identifier")
  );
}

/** The function or property that does nothing but give an expression. */
export function routineGiving(expression: Node): Node | undefined {
  let node = expression.parent;
  if (node?.type.startsWith("return_") && partsOf(node.parent).length === 1)
    node = node.parent!.parent;
  else if (!/^(function_body|arrow_expression_clause)$/.test(node?.type ?? "")) return undefined;
  while (node && /^(function_body|arrow_expression_clause|getter)$/.test(node.type))
    node = node.parent;
  return declaredName(node) ? node! : undefined;
}
