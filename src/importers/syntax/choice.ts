import type { Span } from "../../generator/base/model/result.ts";
import type { Expression } from "../model.ts";

export interface Case {
  /** None for `default` or `else`. */
  readonly labels: readonly Expression[];
  readonly value: Expression;
}

/** A `switch` or `when` as a chain of conditions. */
export function choice(subject: Expression, cases: readonly Case[], span: Span): Expression {
  const fallback = cases.find(({ labels }) => labels.length === 0)?.value ?? {
    kind: "unknown",
    span,
  };
  const tests = cases.flatMap(({ labels, value }) => labels.map((label) => ({ label, value })));
  return tests.reduceRight<Expression>((whenFalse, { label, value }) => {
    const test: Expression = {
      kind: "binary",
      operator: "==",
      left: subject,
      right: label,
      span: label.span,
    };
    return { kind: "conditional", test, whenTrue: value, whenFalse, span };
  }, fallback);
}
