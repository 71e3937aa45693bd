import type { Node } from "web-tree-sitter";
import type { Expression, Statement } from "../model.ts";
import { anyOf, type Arm, choice } from "../syntax/choice.ts";
import { withComments } from "../syntax/comments.ts";
import { operation, whole } from "../syntax/forms.ts";
import { childOf, childrenOf, fieldOf, partsOf, spanOf } from "../syntax/nodes.ts";
import {
  assignment,
  effect,
  local,
  lowered,
  scoped,
  switchOf,
  thrown,
  unread,
  type Written,
} from "../syntax/statements.ts";
import { typeOf } from "./types.ts";

type Read = (node: Node) => Expression;

/** The statements of a block, or the one that stands in its place. */
export function statementsOf(node: Node | undefined, read: Read): Written[] {
  if (node?.type === "block") return withComments(node, (each) => statementOf(each, read));
  return node ? [statementOf(node, read)].flat() : [];
}

function statementOf(node: Node, read: Read): Written | Written[] {
  const span = spanOf(node);
  const [first] = partsOf(node);
  const part = (name: string): Expression => read(fieldOf(node, name)!);
  const block = (name: string): Written[] => statementsOf(fieldOf(node, name), read);
  if (node.hasError) return unread(span);
  switch (node.type) {
    case "block":
      return scoped(statementsOf(node, read), span);
    case "return_statement":
      return { kind: "return", value: first && read(first) };
    case "if_statement": {
      const [whenTrue, whenFalse] = [block("consequence"), block("alternative")];
      return { kind: "if", test: part("condition"), whenTrue, whenFalse };
    }
    case "switch_expression": {
      const arms = armsOf(node, read).map(({ test, result }) => ({
        test,
        result: result.flatMap((each) => statementsOf(each, read)),
      }));
      // An arrow ends its arm as a `break` would.
      const ends = childOf(fieldOf(node, "body"), "switch_rule")
        ? [{ kind: "break", span } as const]
        : [];
      return switchOf(arms.map(({ test, result }) => ({ test, result: [...result, ...ends] })));
    }
    case "local_variable_declaration":
      return childrenOf(node, "variable_declarator").map((each) => {
        const value = fieldOf(each, "value");
        const type = typeOf(fieldOf(node, "type"), fieldOf(each, "dimensions")?.text);
        return local(fieldOf(each, "name")!.text, type, value && read(value), span);
      });
    case "enhanced_for_statement": {
      const variable = fieldOf(node, "name")!.text;
      // A wider type for the variable would convert each item.
      if (/^(long|float|double)$/.test(fieldOf(node, "type")!.text)) return unread(span);
      return { kind: "loop", variable, source: part("value"), body: block("body"), span };
    }
    case "throw_statement":
      return thrownBy(first!, read);
    case "break_statement":
    case "continue_statement":
      if (first) return unread(span);
      return node.type === "break_statement" ? { kind: "break", span } : { kind: "continue", span };
    case "expression_statement":
      return first!.type === "switch_expression"
        ? statementOf(first!, read)
        : effectOf(first!, read);
    default:
      return unread(span);
  }
}

/** Throws what `made` makes. */
export function thrownBy(made: Node, read: Read): Written & Statement {
  const texts = partsOf(fieldOf(made, "arguments")).map(read);
  return thrown(fieldOf(made, "type")?.text ?? "", texts, spanOf(made));
}

function effectOf(node: Node, read: Read): Written {
  const [target, value] = partsOf(node);
  if (node.type === "assignment_expression")
    return assignment(read(target!), fieldOf(node, "operator")!.type, read(value!));
  if (node.type !== "update_expression") return effect(read(node));
  return assignment(read(target!), childOf(node, "++") ? "+=" : "-=", whole(1n, spanOf(node)));
}

function armsOf(node: Node, read: Read): Arm<Node[]>[] {
  const operand = read(fieldOf(node, "condition")!);
  const subject: Expression = { kind: "not-null", operand, span: operand.span };
  return partsOf(fieldOf(node, "body")).flatMap((group) => {
    const labels = childrenOf(group, "switch_label");
    const statements = partsOf(group).filter(({ type }) => type !== "switch_label");
    return labels.map((label, index) => ({
      test: anyOf(partsOf(label).map((each) => operation(subject, "case", read(each)))),
      result: index === labels.length - 1 ? statements : [],
    }));
  });
}

/** A `switch` that gives a value. */
export function switched(node: Node, read: Read): Expression {
  const span = spanOf(node);
  const arms = armsOf(node, read);
  const valueOf = (nodes: readonly Node[]): Expression => {
    const statements = nodes[0]?.type === "block" ? partsOf(nodes[0]) : nodes;
    const last = statements.at(-1);
    const isBare = last?.type === "expression_statement" && last.parent?.type === "switch_rule";
    const gives = last && (isBare || last.type === "yield_statement");
    const value = gives ? read(partsOf(last)[0]!) : undefined;
    const before = gives ? statements.slice(0, -1) : statements;
    const body = lowered(before.flatMap((each) => statementOf(each, read)));
    return value && body.length === 0 ? value : { kind: "block", body, value, span };
  };
  return choice(
    arms.map(({ test }, index) => ({
      test,
      result: valueOf(arms.slice(index).find(({ result }) => result.length > 0)?.result ?? []),
    })),
    span,
  );
}
