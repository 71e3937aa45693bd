/** A `switch` or `when` as a chain of conditions. */
import type { Span } from "../../generator/base/model/result.ts";
import type { Expression } from "../model.ts";
import { operation } from "./forms.ts";

export interface Arm<Result> {
  /** None for `default` or `else`. */
  readonly test: Expression | undefined;
  readonly result: Result;
}

export function anyOf(tests: readonly Expression[]): Expression | undefined {
  return tests.length > 0 ? tests.reduce((all, test) => operation(all, "||", test)) : undefined;
}

export function choice(arms: readonly Arm<Expression>[], span: Span): Expression {
  return arms.reduceRight<Expression>(
    (whenFalse, { test, result }) =>
      test ? { kind: "conditional", test, whenTrue: result, whenFalse, span } : whenFalse,
    arms.find(({ test }) => !test)?.result ?? { kind: "absent", span },
  );
}
