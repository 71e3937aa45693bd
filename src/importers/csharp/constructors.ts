import type { Node } from "web-tree-sitter";
import type { Constructor, Expression, Parameter, Step } from "../model.ts";
import { otherStep } from "../syntax/changed.ts";
import { childOf, childrenOf, fieldOf, partAfter, partsOf, spanOf } from "../syntax/nodes.ts";
import { argumentsOf, expressionOf } from "./expressions.ts";
import { nameOf, typeOf } from "./types.ts";

export function parametersOf(list: Node | undefined): Parameter[] {
  const parameters = childrenOf(list, "parameter").map((node) => {
    const value = partAfter(node, "=");
    const [name, type] = [nameOf(fieldOf(node, "name")), typeOf(fieldOf(node, "type"))];
    return {
      name,
      type,
      span: spanOf(node),
      value: value && expressionOf(value),
      isRest: node.text.startsWith("params "),
      isCaller: /\bCallerMemberName/.test(childOf(node, "attribute_list")?.text ?? ""),
    };
  });
  // The grammar puts the parts of a `params` parameter in the list itself.
  const rest = fieldOf(list, "name");
  if (!rest) return parameters;
  return [
    ...parameters,
    {
      name: nameOf(rest),
      type: typeOf(fieldOf(list, "type")),
      span: spanOf(rest),
      value: undefined,
      isRest: true,
    },
  ];
}

export function constructorOf(node: Node): Constructor {
  const call = childOf(node, "constructor_initializer");
  return {
    span: spanOf(node),
    parameters: parametersOf(fieldOf(node, "parameters")),
    calls: call && {
      target: childOf(call, "this") ? "this" : "base",
      arguments: argumentsOf(childOf(call, "argument_list")),
    },
    steps: partsOf(fieldOf(node, "body")).flatMap(stepsOf),
  };
}

function stepsOf(statement: Node): Step[] {
  const node = statement.type === "expression_statement" ? partsOf(statement)[0] : statement;
  if (node?.type !== "assignment_expression" || fieldOf(node, "operator")?.type !== "=")
    return [otherStep(statement)];
  const sides = ["left", "right"].map((name) => {
    const side = fieldOf(node, name)!;
    return side.type === "tuple_expression"
      ? argumentsOf(side).map(({ value }) => value)
      : [expressionOf(side)];
  });
  const [targets, values] = sides as [Expression[], Expression[]];
  const steps = targets.flatMap((target, index): Step[] =>
    target.kind === "name" &&
    target.path.length === (target.path[0] === "this" ? 2 : 1) &&
    values[index]
      ? [{ kind: "assign", target: target.path, value: values[index] }]
      : [],
  );
  return steps.length === targets.length && steps.length === values.length
    ? steps
    : [otherStep(statement)];
}
