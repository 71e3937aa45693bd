/** Patterns, as the comparisons that they stand for. */
import type { Node } from "web-tree-sitter";
import type { Expression, Form } from "../model.ts";
import { constant, partsOf, spanOf, UNKNOWN } from "../syntax/nodes.ts";

type Read = (node: Node) => Expression;

export function matches(subject: Expression, pattern: Node, read: Read): Form {
  const parts = partsOf(pattern);
  const inner = (index: number): Expression => ({
    ...matches(subject, parts[index]!, read),
    span: spanOf(parts[index]!),
  });
  const compared = (operator: string, right: Node): Form => ({
    kind: "binary",
    operator,
    left: subject,
    right: read(right),
  });
  switch (pattern.type) {
    case "discard":
      return constant({ kind: "boolean", value: true });
    case "constant_pattern":
    case "type_pattern":
      return compared("==", parts[0]!);
    case "relational_pattern":
      return compared(pattern.firstChild!.type, parts[0]!);
    case "parenthesized_pattern":
      return inner(0);
    case "negated_pattern":
      return { kind: "unary", operator: "!", operand: inner(0) };
    case "or_pattern":
    case "and_pattern": {
      const operator = pattern.type === "or_pattern" ? "||" : "&&";
      return { kind: "binary", operator, left: inner(0), right: inner(1) };
    }
    default:
      return pattern.type.endsWith("_pattern") ? UNKNOWN : compared("==", pattern);
  }
}

/** The test of a `case` or an arm: its pattern, and then its `when` if it has one. */
export function guarded(
  subject: Expression,
  [pattern, guard]: readonly Node[],
  read: Read,
): Expression {
  const span = spanOf(pattern!);
  const left = { ...matches(subject, pattern!, read), span };
  if (!guard) return left;
  return { kind: "binary", operator: "&&", left, right: read(partsOf(guard)[0] ?? guard), span };
}

export function switched(node: Node, read: Read): Form {
  const [value, ...arms] = partsOf(node);
  const [subject, span] = [read(value!), spanOf(node)];
  return arms.reduceRight<Expression>(
    (whenFalse, arm) => {
      const parts = partsOf(arm);
      const whenTrue = read(parts.pop()!);
      return {
        kind: "conditional",
        test: guarded(subject, parts, read),
        whenTrue,
        whenFalse,
        span,
      };
    },
    { kind: "absent", span },
  );
}
