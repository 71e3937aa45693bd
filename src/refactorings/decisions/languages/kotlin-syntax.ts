/** How Kotlin writes decisions. The grammar reads `!a.b()` as `(!a).b()`, so a `!` is looked for in the text. */
import type { Node } from "web-tree-sitter";
import {
  childOf,
  childrenOf,
  fieldOf,
  partAfter,
  partsOf,
} from "../../../importers/syntax/nodes.ts";
import { eitherWay } from "../chains.ts";
import type { Arm, Syntax } from "../model.ts";

const LISTS =
  /^!?((set|list|array|(mutable|hash|linked|sorted)Set|(mutable|array)List)Of|EnumSet\.of)$/;
const TABLES = /^(map|(mutable|hash|linked|sorted|enum)Map)Of$/;

export const KOTLIN_SYNTAX: Syntax = {
  types: {
    question: ["call_expression"],
    branching: ["when_expression"],
    container: ["call_expression"],
  },

  questionsAt(node) {
    const [object, argument] = methodCall(node, "equals");
    if (!object || !argument) return [];
    return eitherWay(node, object, argument, node.text.startsWith("!"), "call");
  },

  branchingAt(node) {
    const tested = partsOf(childOf(node, "when_subject")).at(-1);
    return tested && { tested, arms: childrenOf(node, "when_entry").map(armOf), demandsAll: true };
  },

  containerAt(node) {
    const callee = node.firstChild!;
    if (callee.endIndex - callee.startIndex > 40) return undefined;
    // With type arguments, `x in setOf<E>(…)` is read as a call of `x in setOf`.
    const name = (callee.type === "in_expression" ? fieldOf(callee, "right")! : callee).text;
    if (LISTS.test(name)) return { kind: "list", node, items: argumentsOf(node) };
    if (!TABLES.test(name)) return undefined;
    const keyOf = (pair: Node): Node | [] =>
      (pair.type === "infix_expression" ? partsOf(pair) : argumentsOf(pair))[0] ?? [];
    return { kind: "table", node, items: argumentsOf(node).flatMap(keyOf) };
  },

  lookupOf(list) {
    const [inner, outer] = [list.firstChild, list.parent!];
    const test =
      inner?.type === "in_expression"
        ? inner
        : fieldOf(outer, "right")?.id === list.id
          ? outer
          : undefined;
    if (test?.type === "in_expression")
      return {
        node: test === inner ? list : outer,
        tested: fieldOf(test, "left")!,
        isNegated: !!childOf(test, "!in"),
      };
    const receiver = outer.firstChild?.type === "!" ? outer : list;
    const node = receiver.parent?.parent;
    const [object, tested] = node ? methodCall(node, "contains") : [];
    return object?.id === receiver.id && tested
      ? { node: node!, tested, isNegated: node!.text.startsWith("!") }
      : undefined;
  },
};

function argumentsOf(call: Node): Node[] {
  return partsOf(childOf(call, "value_arguments")).map((each) => partsOf(each).at(-1) ?? each);
}

/** The receiver and the one argument, if the node is a call of this method. */
function methodCall(node: Node, name: string): Node[] {
  const callee = node.type === "call_expression" ? node.firstChild : undefined;
  if (callee?.type !== "navigation_expression" || callee.lastChild!.text !== name) return [];
  const all = argumentsOf(node);
  return all.length === 1 && childOf(callee, ".") ? [callee.firstChild!, all[0]!] : [];
}

function armOf(entry: Node): Arm {
  const conditions = entry.childrenForFieldName("condition").filter(({ isNamed }) => isNamed);
  // The grammar takes a guard, `A if x`, for an infix call.
  const hasGuard = (each: Node): boolean =>
    each.type === "infix_expression" && partsOf(each)[1]?.text === "if";
  const body = partAfter(entry, "->");
  return {
    labels: conditions.map((each) => (hasGuard(each) ? partsOf(each)[0]! : each)),
    isDefault: conditions.length === 0 || conditions.some(({ type }) => type === "type_test"),
    isGuarded: conditions.some(hasGuard),
    body: body ? [body] : [],
  };
}
