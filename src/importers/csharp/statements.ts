import type { Node } from "web-tree-sitter";
import type { Body, Expression } from "../model.ts";
import { withComments } from "../syntax/comments.ts";
import { whole } from "../syntax/forms.ts";
import { childOf, childrenOf, fieldOf, partAfter, partsOf, spanOf } from "../syntax/nodes.ts";
import {
  assignment,
  bodyOf,
  effect,
  local,
  scoped,
  switchOf,
  unread,
  type Written,
} from "../syntax/statements.ts";
import { expressionOf, thrownBy } from "./expressions.ts";
import { guarded } from "./patterns.ts";
import { nameOf, typeOf } from "./types.ts";

/** The body of a method or a getter. */
export function csharpBody(node: Node | undefined): Body {
  if (!node) return { value: undefined };
  const written: Written[] =
    node.type === "arrow_expression_clause"
      ? [{ kind: "return", value: partsOf(node).map(expressionOf)[0] }]
      : statementsOf(node);
  return bodyOf(written, node);
}

function statementsOf(node: Node | undefined): Written[] {
  if (node?.hasError) return [unread(spanOf(node))];
  if (node?.type === "block") return withComments(node, statementOf);
  return node ? [statementOf(node)].flat() : [];
}

function statementOf(node: Node): Written | Written[] {
  const span = spanOf(node);
  const [first] = partsOf(node);
  const part = (name: string): Expression => expressionOf(fieldOf(node, name)!);
  const block = (name: string): Written[] => statementsOf(fieldOf(node, name));
  switch (node.type) {
    case "block":
      return scoped(statementsOf(node), span);
    case "return_statement":
      return { kind: "return", value: first && expressionOf(first) };
    case "break_statement":
      return { kind: "break", span };
    case "continue_statement":
      return { kind: "continue", span };
    case "throw_statement":
      return thrownBy(node);
    case "if_statement":
      return {
        kind: "if",
        test: part("condition"),
        whenTrue: block("consequence"),
        whenFalse: block("alternative"),
      };
    case "switch_statement": {
      const subject = part("value");
      const isStatement = ({ type }: Node): boolean => /_statement$|^block$/.test(type);
      const arms = partsOf(fieldOf(node, "body")).map((section) => {
        const label = partsOf(section).filter((each) => !isStatement(each));
        const test = label.length > 0 ? guarded(subject, label, expressionOf) : undefined;
        return { test, result: partsOf(section).filter(isStatement).flatMap(statementsOf) };
      });
      return switchOf(arms);
    }
    case "local_declaration_statement": {
      const list = childOf(node, "variable_declaration");
      return childrenOf(list, "variable_declarator").map((each) => {
        const [name, value] = [nameOf(fieldOf(each, "name")), partAfter(each, "=")];
        if (!name || childOf(node, "using")) return unread(span);
        return local(name, typeOf(fieldOf(list, "type")), value && expressionOf(value), span);
      });
    }
    case "foreach_statement": {
      // A number's type for the variable would convert each item.
      if (/^(int|long|float|double|decimal)$/.test(fieldOf(node, "type")?.text ?? ""))
        return unread(span);
      const variable = nameOf(fieldOf(node, "left"));
      return { kind: "loop", variable, source: part("right"), body: block("body"), span };
    }
    case "expression_statement":
      return effectOf(first!);
    default:
      return unread(span);
  }
}

function effectOf(node: Node): Written {
  const [target, value] = partsOf(node).map(expressionOf);
  if (node.type === "assignment_expression")
    return assignment(target!, fieldOf(node, "operator")!.type, value!);
  const step = childOf(node, "++", "--");
  return step
    ? assignment(target!, `${step.type[0]}=`, whole(1n, spanOf(node)))
    : effect(expressionOf(node));
}
