/** A body as the one expression that it gives. */
import type { Node } from "web-tree-sitter";
import type { Expression } from "../model.ts";
import { fieldOf, partsOf, spanOf } from "../syntax/nodes.ts";
import { expressionOf } from "./expressions.ts";
import { guarded } from "./patterns.ts";

type Rest = () => Expression | undefined;

/** `undefined` for a body that does anything but choose and return. */
export function returnedBy(body: Node | undefined): Expression | undefined {
  if (body?.type === "arrow_expression_clause") return partsOf(body).map(expressionOf)[0];
  if (!body || body.hasError) return undefined;
  return resultOf(
    [body],
    () => undefined,
    () => undefined,
  );
}

/** `after` is what follows the statements, and `broken` what follows the `switch` around them. */
function resultOf(statements: readonly Node[], after: Rest, broken: Rest): Expression | undefined {
  const [node, ...others] = statements;
  if (!node) return after();
  const span = spanOf(node);
  const rest = once(() => resultOf(others, after, broken));
  const orUnknown = (value: Expression | undefined): Expression =>
    value ?? { kind: "unknown", span };
  switch (node.type) {
    case "block":
      return resultOf(partsOf(node), rest, broken);
    case "return_statement":
      return partsOf(node).map(expressionOf)[0];
    case "break_statement":
      return broken();
    case "if_statement": {
      const branch = (name: string): Expression =>
        orUnknown(resultOf([fieldOf(node, name) ?? []].flat(), rest, broken));
      const test = expressionOf(fieldOf(node, "condition")!);
      const [whenTrue, whenFalse] = [branch("consequence"), branch("alternative")];
      return { kind: "conditional", test, whenTrue, whenFalse, span };
    }
    case "switch_statement": {
      const subject = expressionOf(fieldOf(node, "value")!);
      const cases: { test: Expression | undefined; value: Expression }[] = [];
      let next: Expression | undefined;
      // A label without statements is a section of its own, and shares the next one's.
      for (const section of partsOf(fieldOf(node, "body")).reverse()) {
        const isStatement = ({ type }: Node): boolean => /_statement$|^block$/.test(type);
        const body = partsOf(section).filter(isStatement);
        const label = partsOf(section).filter((each) => !isStatement(each));
        if (body.length > 0) next = resultOf(body, () => undefined, rest);
        const test = label.length > 0 ? guarded(subject, label, expressionOf) : undefined;
        cases.push({ test, value: orUnknown(next) });
      }
      return cases.reduce<Expression>(
        (whenFalse, { test, value }) =>
          test ? { kind: "conditional", test, whenTrue: value, whenFalse, span } : whenFalse,
        cases.find(({ test }) => !test)?.value ?? orUnknown(rest()),
      );
    }
    default:
      return undefined;
  }
}

function once(work: Rest): Rest {
  let done: { readonly value: Expression | undefined } | undefined;
  return () => (done ??= { value: work() }).value;
}

/** The body of a method without a result, if it only calls others. */
export function effectsOf(body: Node | undefined): Expression[] | undefined {
  if (body?.type === "arrow_expression_clause") return partsOf(body).map(expressionOf);
  const statements = partsOf(body);
  return body && statements.every(({ type }) => type === "expression_statement")
    ? statements.flatMap((each) => partsOf(each).map(expressionOf))
    : undefined;
}
