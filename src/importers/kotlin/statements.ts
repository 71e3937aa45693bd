import type { Node } from "web-tree-sitter";
import type { Expression, Form } from "../model.ts";
import { anyOf, type Arm, choice } from "../syntax/choice.ts";
import { withComments } from "../syntax/comments.ts";
import { called, named, negated, operation, whole } from "../syntax/forms.ts";
import { childOf, childrenOf, fieldOf, partAfter, partsOf, spanOf } from "../syntax/nodes.ts";
import {
  assignment,
  effect,
  ladder,
  local,
  lowered,
  scoped,
  thrown,
  unread,
  type Written,
} from "../syntax/statements.ts";
import { nameOf, typeOf } from "./types.ts";

type Read = (node: Node) => Expression;

/** The body of a function or a getter. */
export function functionBody(body: Node | undefined, read: Read): Written[] | undefined {
  const [only] = partsOf(body);
  if (!only) return undefined;
  return only.type === "block" ? statementsOf(only, read) : [{ kind: "return", value: read(only) }];
}

function statementsOf(node: Node | undefined, read: Read): Written[] {
  if (node?.type === "block") return withComments(node, (each) => statementOf(each, read));
  return node ? [statementOf(node, read)].flat() : [];
}

function statementOf(node: Node, read: Read): Written | Written[] {
  const span = spanOf(node);
  const parts = partsOf(node);
  if (node.hasError) return unread(span);
  switch (node.type) {
    case "return_expression":
      if (node.text.startsWith("return@")) return unread(span);
      return { kind: "return", value: parts[0] && read(parts[0]) };
    case "throw_expression": {
      const [type, list] = partsOf(parts[0]);
      const texts = partsOf(list).map((each) => read(partsOf(each).at(-1) ?? each));
      return thrown(parts[0]!.type === "call_expression" ? type!.text : "", texts, span);
    }
    case "if_expression": {
      const otherwise = partAfter(node, "else");
      const whenTrue = statementsOf(parts[1]?.id === otherwise?.id ? undefined : parts[1], read);
      return {
        kind: "if",
        test: read(parts[0]!),
        whenTrue,
        whenFalse: statementsOf(otherwise, read),
      };
    }
    case "when_expression": {
      const { before, arms } = armsOf(node, read);
      const body = ladder(
        arms.map(({ test, result }) => ({ test, result: statementsOf(result, read) })),
      );
      return before.length > 0 ? scoped([...before, ...body], span) : body;
    }
    case "property_declaration":
      return declared(node, read);
    case "assignment":
      return assignment(read(parts[0]!), fieldOf(node, "operator")!.type, read(parts[1]!));
    case "for_statement": {
      const [variable, source, body] = parts;
      if (variable!.type !== "variable_declaration") return unread(span);
      const name = nameOf(partsOf(variable)[0]);
      return {
        kind: "loop",
        variable: name,
        source: read(source!),
        body: statementsOf(body, read),
        span,
      };
    }
    case "call_expression":
      return forEach(node, read) ?? effect(read(node));
    default: {
      if (node.text === "break") return { kind: "break", span };
      if (node.text === "continue") return { kind: "continue", span };
      const step = node.type === "unary_expression" && childOf(node, "++", "--");
      return step
        ? assignment(read(parts[0]!), `${step.type[0]}=`, whole(1n, span))
        : effect(read(node));
    }
  }
}

/** `items.forEach { … }` is a loop, since a `return` within it leaves the function. */
function forEach(node: Node, read: Read): Written | undefined {
  const [callee, last] = partsOf(node);
  const [source, name] = partsOf(callee);
  const code = last?.type === "annotated_lambda" ? childOf(last, "lambda_literal") : undefined;
  if (!code || !childOf(callee, ".") || name?.text !== "forEach") return undefined;
  const list = childOf(code, "lambda_parameters");
  const body = partsOf(code)
    .slice(list ? 1 : 0)
    .flatMap((each) => statementOf(each, read));
  const variable = list ? nameOf(partsOf(partsOf(list)[0])[0]) : "it";
  return { kind: "loop", variable, source: read(source!), body, span: spanOf(node) };
}

function declared(node: Node, read: Read): Written {
  const [variable, value] = [childOf(node, "variable_declaration"), partAfter(node, "=")];
  if (!variable || childOf(node, "property_delegate")) return unread(spanOf(node));
  const type = typeOf(partAfter(variable, ":"));
  return local(nameOf(partsOf(variable)[0]), type, value && read(value), spanOf(node));
}

/** `before` declares the subject, if it has a name. */
function armsOf(node: Node, read: Read): { before: Written[]; arms: Arm<Node>[] } {
  const heading = childOf(node, "when_subject");
  const [first] = partsOf(heading);
  const isNamed = first?.type === "variable_declaration";
  const subject = isNamed ? named(nameOf(partsOf(first)[0]), spanOf(first)) : first && read(first);
  const testOf = (label: Node): Expression => {
    if (!subject) return read(label);
    if (label.type !== "range_test") return operation(subject, "==", read(label));
    return within(subject, label, read);
  };
  const arms = childrenOf(node, "when_entry").map((entry): Arm<Node> => {
    const labels = partsOf(entry);
    const result = labels.pop()!;
    const hasGuard = childOf(entry, "if") !== undefined;
    return {
      test: hasGuard ? { kind: "unknown", span: spanOf(entry) } : anyOf(labels.map(testOf)),
      result,
    };
  });
  return { before: isNamed ? [declared(heading!, read)] : [], arms };
}

/** `node` ends in `in` or `!in` with a range or a collection. */
export function within(item: Expression, node: Node, read: Read): Expression {
  const whole = partsOf(node).at(-1)!;
  const [low, high] = [partsOf(whole)[0]!, partsOf(whole).at(-1)!];
  const isUntil = whole.type === "infix_expression" && partsOf(whole)[1]!.text === "until";
  const test =
    whole.type === "range_expression" || isUntil
      ? operation(
          operation(item, ">=", read(low)),
          "&&",
          operation(item, childOf(whole, "..") ? "<=" : "<", read(high)),
        )
      : called(read(whole), "contains", item);
  return childOf(node, "!in") ? negated(test) : test;
}

/** A `when` that gives a value. */
export function chosen(node: Node, read: Read): Form {
  const { before, arms } = armsOf(node, read);
  const value = choice(
    arms.map(({ test, result }) => ({ test, result: read(result) })),
    spanOf(node),
  );
  return before.length > 0 ? { kind: "block", body: lowered(before), value } : value;
}

/** Statements whose last one is their value, unless it is a `throw` or a `return`. */
export function valued(nodes: readonly Node[], read: Read): Form {
  const last = nodes.at(-1);
  const gives = last && !/^((return|throw)_expression|assignment|for_statement)$/.test(last.type);
  const value = gives ? read(last) : undefined;
  const body = lowered(
    (gives ? nodes.slice(0, -1) : nodes).flatMap((each) => statementOf(each, read)),
  );
  return value && body.length === 0 ? value : { kind: "block", body, value };
}
