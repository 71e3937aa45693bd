/** How Java writes decisions. */
import type { Node } from "web-tree-sitter";
import { childOf, childrenOf, fieldOf, partsOf } from "../../../importers/syntax/nodes.ts";
import { unwrapped } from "../../jvm/program/syntax.ts";
import { eitherWay } from "../chains.ts";
import type { Arm, Container, Syntax } from "../model.ts";

const REJECTS_NULL = /^(Set|List)\.of$/;
const LISTS =
  /^((EnumSet|Set|List|ImmutableSet|ImmutableList)\.of|(Arrays\.)?asList|Sets\.(immutableEnumSet|newHashSet))$/;
const WRAPPERS = /^(Collections\.unmodifiable(Set|List|Collection)|new (Linked)?HashSet<\w*>)$/;
const STATEMENTS =
  /^(block|constructor_body|switch_block_statement_group|(labeled|if|for|enhanced_for|while|do)_statement)$/;

export const JAVA_SYNTAX: Syntax = {
  types: {
    question: ["method_invocation"],
    branching: ["switch_expression"],
    container: ["method_invocation", "array_initializer"],
  },

  questionsAt(node) {
    if (fieldOf(node, "name")?.text !== "equals") return [];
    const object = fieldOf(node, "object");
    const [first, second] = argumentsOf(node);
    if (!object || !first) return [];
    if (!second) return eitherWay(node, object, first, false, "call");
    return calleeOf(node) === "Objects.equals"
      ? eitherWay(node, first, second, false, "operator")
      : [];
  },

  branchingAt(node) {
    const condition = fieldOf(node, "condition");
    const arms = partsOf(fieldOf(node, "body")).map(armOf);
    const { type, parent } = node.parent!;
    const isStatement =
      STATEMENTS.test(type) || (type === "expression_statement" && parent?.type !== "switch_rule");
    // Since Java 21, a statement with `case null` must be exhaustive too.
    const hasNull = arms.some(({ labels }) => labels.some((each) => each.type === "null_literal"));
    return condition && { tested: unwrapped(condition), arms, demandsAll: !isStatement || hasNull };
  },

  containerAt(node) {
    if (node.type === "array_initializer") {
      const whole = node.parent!.type === "array_creation_expression" ? node.parent! : node;
      return { kind: "list", node: whole, items: partsOf(node) };
    }
    if (
      !/^(of|ofEntries|put|asList|immutableEnumSet|newHashSet)$/.test(fieldOf(node, "name")!.text)
    )
      return undefined;
    const callee = calleeOf(node);
    const items = argumentsOf(node);
    const table = (keys: readonly Node[]): Container => ({ kind: "table", node, items: keys });
    if (/^(Immutable)?Map\.of$/.test(callee))
      return table(items.filter((_, index) => index % 2 === 0));
    if (callee === "Map.ofEntries")
      return table(items.flatMap((each) => argumentsOf(each)[0] ?? []));
    if (/(^|\.)put$/.test(callee)) {
      const keys = keysPutFrom(node);
      return keys.length > 1 ? table(keys) : undefined;
    }
    if (!LISTS.test(callee)) return undefined;
    const rejectsNull = REJECTS_NULL.test(callee);
    return { kind: "list", node: rejectsNull ? node : wrapped(node), items, rejectsNull };
  },

  lookupOf(list) {
    const node = list.parent!;
    const isAsked =
      fieldOf(node, "object")?.id === list.id && fieldOf(node, "name")?.text === "contains";
    const [tested] = isAsked ? argumentsOf(node) : [];
    return tested && { node, tested, isNegated: false };
  },
};

function argumentsOf(call: Node): Node[] {
  return partsOf(fieldOf(call, "arguments"));
}

function calleeOf(call: Node): string {
  if (call.type === "object_creation_expression") return `new ${fieldOf(call, "type")?.text}`;
  const object = fieldOf(call, "object")?.text.replace(/^java\.util\./, "");
  return [object, fieldOf(call, "name")?.text].filter(Boolean).join(".");
}

function wrapped(list: Node): Node {
  const call = list.parent?.type === "argument_list" ? list.parent.parent! : undefined;
  const isWrapper =
    call &&
    WRAPPERS.test(calleeOf(call)) &&
    argumentsOf(call).length === 1 &&
    !childOf(call, "class_body");
  return isWrapper ? wrapped(call) : list;
}

/** The keys of a run of statements that fill one map. Nothing for a call that is not its first. */
function keysPutFrom(first: Node): Node[] {
  const statements =
    first.parent!.type === "expression_statement" ? partsOf(first.parent!.parent) : [];
  const calls = statements.map((each) => partsOf(each)[0]);
  const isPut = (call: Node | undefined): call is Node =>
    call?.type === "method_invocation" && calleeOf(call) === calleeOf(first);
  const start = calls.findIndex((each) => each?.id === first.id);
  const keys: Node[] = [];
  if (isPut(calls[start - 1])) return keys;
  for (let index = start; isPut(calls[index]); index++)
    keys.push(...argumentsOf(calls[index]!).slice(0, 1));
  return keys;
}

function armOf(arm: Node): Arm {
  const heads = childrenOf(arm, "switch_label");
  const isGuarded = heads.some((each) => childOf(each, "guard"));
  return {
    labels: heads
      .flatMap(partsOf)
      .filter(({ type, text }) => !/^(pattern|guard)$/.test(type) && text !== "default"),
    isDefault:
      !isGuarded && heads.some((each) => /\bdefault$/.test(each.text) || childOf(each, "pattern")),
    isGuarded,
    body: partsOf(arm).filter(({ type }) => type !== "switch_label"),
  };
}
