/** Kotlin's names, calls and `when`, from its tree. */
import type { Node } from "web-tree-sitter";
import {
  childOf,
  childrenOf,
  fieldOf,
  partAfter,
  partsOf,
  spanOf,
} from "../../importers/syntax/nodes.ts";
import {
  nameOf,
  type Argument,
  type Switch,
  type TypeName,
  type Use,
  type Word,
} from "../jvm/program/syntax.ts";

/** An identifier directly in one of these is no use of a name. */
const DECLARING =
  /^(?:(?:class|object|function|variable)_declaration|companion_object|enum_entry|(?:class_|type_)?parameter|type_alias|catch_block|setter|qualified_identifier|import|(?:this|super)_expression|label)$/;

/** The grammar binds `!` and `-` closer than a call or a dot, so they turn up within the operand. */
export function withoutPrefix(node: Node): Node {
  const operand = node.type === "unary_expression" ? fieldOf(node, "argument") : undefined;
  return operand && operand.startIndex > node.startIndex ? withoutPrefix(operand) : node;
}

function isFirstIn(parent: Node | null, type: string, node: Node): parent is Node {
  return parent?.type === type && parent.firstChild!.equals(node);
}

export function useAt(nameNode: Node): Use | undefined {
  const parent = nameNode.parent!;
  const before = nameNode.previousSibling;
  const isValue = before?.type === "=";
  const isLabel = parent.type === "value_argument" && nameNode.nextSibling?.type === "=";
  if (isLabel || (DECLARING.test(parent.type) && !isValue) || before?.type === "return@")
    return undefined;
  const isSelected = /^(?:\.|\?\.|::)$/.test(before?.type ?? "");
  const written = isSelected
    ? partsOf(parent).findLast((each) => each.endIndex <= before!.startIndex)
    : undefined;
  const target = written && withoutPrefix(written);
  let callee = isSelected && parent.type !== "user_type" ? parent : nameNode;
  const whole = callee;
  while (callee.parent && withoutPrefix(callee.parent).equals(whole)) callee = callee.parent;
  const call = isFirstIn(callee.parent, "call_expression", callee) ? callee.parent : undefined;
  const list = childOf(call, "value_arguments");
  const isWrapped =
    call &&
    isFirstIn(call.parent, "call_expression", call) &&
    !childOf(call.parent, "value_arguments");
  const from = target ?? whole;
  return {
    kind: before?.type === "::" ? "reference" : call ? "call" : "name",
    nameNode,
    target,
    isSafe: before?.type === "?.",
    arguments: childrenOf(list, "value_argument").map(argumentOf),
    hasLambda: !!isWrapped || !!childOf(call, "annotated_lambda"),
    hasTypeArguments: !!childOf(call, "type_arguments"),
    span: {
      start: from.startIndex + /^[!+-]*/.exec(from.text)![0].length,
      end: (list ?? whole).endIndex,
    },
    node: call ?? whole,
  };
}

function argumentOf(node: Node): Argument {
  const parts = partsOf(node);
  return { node, label: childOf(node, "=") && nameOf(parts[0]!), value: parts.at(-1) ?? node };
}

export function useOf(node: Node): Use | undefined {
  if (node.type === "identifier") return useAt(node);
  if (node.type === "call_expression") return useOf(node.firstChild!);
  const last = /^(?:navigation_expression|callable_reference|user_type)$/.test(node.type)
    ? node.lastChild
    : undefined;
  return last?.type === "identifier" ? useAt(last) : undefined;
}

export function wordsIn(root: Node): Word[] {
  return root.descendantsOfType(["identifier", "string_content"]).flatMap((node): Word[] => {
    if (node.type === "identifier") return [{ ...spanOf(node), name: nameOf(node), node }];
    // The grammar reads `$name` as text, in one piece or in two.
    const before = node.previousSibling;
    const lead = before?.type === "string_content" && before.text.endsWith("$") ? "$" : " ";
    return [...(lead + node.text).matchAll(/\$([\p{L}_][\p{L}\p{N}_]*)/gu)].map(
      ({ 1: name, index }) => {
        const start = node.startIndex + index;
        return { start, end: start + name!.length, name: name!, node };
      },
    );
  });
}

export function typeNameOf(type: Node): TypeName | undefined {
  if (type.type === "nullable_type" || type.type === "type_projection") {
    const last = partsOf(type).at(-1);
    const inner = last && typeNameOf(last);
    return inner && { ...inner, isNullable: inner.isNullable || type.type === "nullable_type" };
  }
  if (type.type !== "user_type") return undefined;
  return {
    path: childrenOf(type, "identifier").map(nameOf),
    arguments: partsOf(childOf(type, "type_arguments")),
    isNullable: false,
  };
}

export function switchOf(node: Node): Switch | undefined {
  if (node.type !== "when_expression") return undefined;
  return {
    node,
    subject: partsOf(childOf(node, "when_subject")).at(-1),
    arms: childrenOf(node, "when_entry").map((arm) => ({
      node: arm,
      labels: arm.childrenForFieldName("condition").filter(({ isNamed }) => isNamed),
      isDefault: !!childOf(arm, "else"),
      body: [partAfter(arm, "->") ?? arm],
      fallsThrough: false,
    })),
  };
}
