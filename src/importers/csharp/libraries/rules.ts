/** Reads the method in which a Thinktecture value object checks and changes its arguments. */
import type { Node } from "web-tree-sitter";
import type { Expression, Rule } from "../../model.ts";
import { childOf, fieldOf, partsOf } from "../../syntax/nodes.ts";
import { argumentsOf, expressionOf } from "../expressions.ts";
import { nameOf } from "../types.ts";

/** `undefined` unless each statement is an assignment, or an `if` that sets the error. */
export function rulesOf(hook: Node, slots: readonly string[]): Rule[] | undefined {
  const [error, ...names] = partsOf(fieldOf(hook, "parameters")).map((each) =>
    nameOf(fieldOf(each, "name")),
  );
  const body = fieldOf(hook, "body");
  if (hook.hasError || !body || names.join() !== slots.join()) return undefined;

  const assignmentIn = (statement: Node | undefined): [string, Node] | undefined => {
    const [node] =
      statement?.type === "expression_statement" || statement?.type === "arrow_expression_clause"
        ? partsOf(statement)
        : [];
    if (node?.type !== "assignment_expression" || fieldOf(node, "operator")?.type !== "=")
      return undefined;
    return [nameOf(fieldOf(node, "left")), fieldOf(node, "right")!];
  };
  const messageIn = (branch: Node): Expression | undefined => {
    const [first, ...rest] = branch.type === "block" ? partsOf(branch) : [branch];
    const [target, made] = assignmentIn(first) ?? [];
    if (target !== error || rest.some(({ type }) => type !== "return_statement")) return undefined;
    const isError = /^(new\b|[\w.]*ValidationError\.Create\()/.test(made!.text);
    return isError ? argumentsOf(childOf(made, "argument_list"))[0]?.value : undefined;
  };
  const read = (statement: Node): (Rule | undefined)[] => {
    if (statement.type === "block") return partsOf(statement).flatMap(read);
    const [name, value] = assignmentIn(statement) ?? [];
    if (name !== undefined)
      return [
        names.includes(name) ? { kind: "assign", name, value: expressionOf(value!) } : undefined,
      ];
    if (statement.type !== "if_statement") return [undefined];
    const message = messageIn(fieldOf(statement, "consequence")!);
    const test = expressionOf(fieldOf(statement, "condition")!);
    const otherwise = fieldOf(statement, "alternative");
    return [message && { kind: "refuse", test, message }, ...(otherwise ? read(otherwise) : [])];
  };
  const rules = read(body);
  return rules.every((rule) => rule !== undefined) ? rules : undefined;
}
