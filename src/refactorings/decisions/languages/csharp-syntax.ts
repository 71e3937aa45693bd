/** How C# writes decisions. */
import type { Node } from "web-tree-sitter";
import { childOf, childrenOf, fieldOf, partsOf } from "../../../importers/syntax/nodes.ts";
import {
  argumentsIn,
  isField,
  isPlainArgument,
  lastName,
  qualifierOf,
  valueOf,
} from "../../csharp/program/syntax.ts";
import { SEQUENCES } from "../../csharp/program/types.ts";
import { eitherWay } from "../chains.ts";
import type { Arm, Container, Question, Syntax } from "../model.ts";

export const CSHARP_SYNTAX: Syntax = {
  types: {
    question: ["is_pattern_expression", "subpattern", "invocation_expression"],
    branching: ["switch_statement", "switch_expression"],
    container: ["initializer_expression", "collection_expression", "invocation_expression"],
  },

  questionsAt(node) {
    if (node.type !== "invocation_expression") return patternAt(node);
    const callee = fieldOf(node, "function");
    if (callee?.type !== "member_access_expression" || lastName(callee)?.text !== "Equals")
      return [];
    const [only, second] = argumentsIn(node);
    return only && !second
      ? eitherWay(node, qualifierOf(callee)!, valueOf(only), false, "call")
      : [];
  },

  branchingAt(node) {
    const [tested] = partsOf(node);
    const arms = [
      ...childrenOf(node, "switch_expression_arm"),
      ...childrenOf(fieldOf(node, "body"), "switch_section"),
    ].map(armOf);
    // The compiler reports CS8509 for an expression, and nothing for a statement.
    return tested && { tested, arms, demandsAll: node.type === "switch_expression" };
  },

  containerAt(node) {
    if (node.type === "collection_expression")
      return listOf(
        node,
        partsOf(node).map((each) =>
          each.text.startsWith("..") ? each : (partsOf(partsOf(each)[0])[0] ?? each),
        ),
      );
    if (node.type === "invocation_expression") {
      const isFactory = /^(Immutable|Frozen)\w+\.Create(<.*>)?$/.test(
        fieldOf(node, "function")!.text,
      );
      return isFactory ? listOf(node, argumentsIn(node).map(valueOf)) : undefined;
    }
    const parent = node.parent!;
    if (parent.type === "initializer_expression") return undefined;
    const whole = parent.type.endsWith("creation_expression") ? parent : node;
    const items = partsOf(node);
    const keys = items.flatMap((each) => keyOf(each) ?? []);
    if (keys.length > 0) return { kind: "table", node: whole, items: keys };
    return listOf(whole, items);
  },

  lookupOf(list) {
    const callee = list.parent!;
    if (callee.type !== "member_access_expression" || !isField(list, "expression"))
      return undefined;
    const [only, second] = isField(callee, "function") ? argumentsIn(callee.parent!) : [];
    const isAsked =
      lastName(callee)?.text === "Contains" && only && !second && isPlainArgument(only);
    return isAsked ? { node: callee.parent!, tested: valueOf(only), isNegated: false } : undefined;
  },
};

function keyOf(row: Node): Node | undefined {
  if (row.type === "initializer_expression") return partsOf(row)[0];
  const left = fieldOf(row, "left");
  const [key] = left?.type === "element_binding_expression" ? partsOf(left) : [];
  return key && valueOf(key);
}

function listOf(node: Node, items: readonly Node[]): Container {
  const call = node.parent?.parent;
  const isFrozen =
    call?.type === "invocation_expression" &&
    /^\s*\.To(Frozen|Immutable)?(Hash)?(Set|List|Array)\(\)$/.test(
      call.text.slice(node.endIndex - call.startIndex),
    );
  return {
    kind: "list",
    node: isFrozen && call.startIndex === node.startIndex ? call : node,
    items,
  };
}

/** Whether a list's type is the framework's and has no comparer, so that `Contains` means equality. */
export function isOrdinaryList(list: Node, declaration: Node | undefined): boolean {
  const type =
    fieldOf(list, "type") ??
    fieldOf(childOf(declaration, "variable_declaration") ?? declaration, "type");
  const name = type?.type === "nullable_type" ? undefined : lastName(type)?.text;
  const isCreated = list.type.endsWith("object_creation_expression");
  return (
    (name === undefined || SEQUENCES.test(name)) && !(isCreated && argumentsIn(list).length > 0)
  );
}

/**
 * A pattern as its operands, and a shape in which each is `x`. The grammar lets `not` take all that
 * follows it, so the tree cannot be trusted.
 */
function flattened(pattern: Node): { shape: string; operands: Node[] } {
  if (!/^(or|and|negated|parenthesized)_pattern$/.test(pattern.type)) {
    const operand = pattern.type === "constant_pattern" ? partsOf(pattern)[0]! : pattern;
    return { shape: "x", operands: [operand] };
  }
  const parts = pattern.children
    .filter(({ type }) => type !== "comment")
    .map((each) => (each.isNamed ? flattened(each) : { shape: each.type, operands: [] }));
  return {
    shape: parts.map(({ shape }) => shape).join(""),
    operands: parts.flatMap(({ operands }) => operands),
  };
}

const ANY_OF = /^[()]*x([()]*or[()]*x)*\)*$/;
const NONE_OF = /^(not\(x(orx)*\)|notx(andnotx)*)$/;

function patternAt(node: Node): Question[] {
  const [tested, pattern] = partsOf(node);
  if (!tested || !pattern) return [];
  const { shape, operands } = flattened(pattern);
  if (!ANY_OF.test(shape) && !NONE_OF.test(shape)) return [];
  const form = node.type === "subpattern" ? "part" : "pattern";
  const candidates = operands.filter(({ type }) => type !== "null_literal");
  // With `null` among them, no call can stand for the pattern.
  return [
    {
      node,
      tested,
      candidates,
      isNegated: NONE_OF.test(shape),
      form: candidates.length < operands.length ? "part" : form,
    },
  ];
}

function armOf(arm: Node): Arm {
  const parts = partsOf(arm);
  const isGuarded = parts.some(({ type }) => type === "when_clause");
  if (childOf(arm, "default")) return { labels: [], isDefault: true, isGuarded, body: parts };
  const { shape, operands } = parts[0] ? flattened(parts[0]) : { shape: "", operands: [] };
  const isNamed = ({ text }: Node): boolean => /^(?!_$)[@\p{L}\p{N}_.:]+$/u.test(text);
  const isDefault = !isGuarded && !(ANY_OF.test(shape) && operands.every(isNamed));
  return { labels: operands, isDefault, isGuarded, body: parts.slice(isGuarded ? 2 : 1) };
}
