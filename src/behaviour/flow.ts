/** Questions about statements and expressions. */
import { isLiteral } from "./build.ts";
import type { Binary, Expression, Routine, Statement } from "./model.ts";

/** Whether they always return or throw. */
export function ends<Operand>(statements: readonly Statement<Operand>[]): boolean {
  const last = statements.at(-1);
  if (last?.kind === "if") return ends(last.whenTrue) && ends(last.whenFalse);
  if (last?.kind !== "switch") return last?.kind === "return" || last?.kind === "throw";
  return last.cases.every(({ body }) => ends(body)) && (last.isExhaustive || ends(last.otherwise));
}

/** What the statements return, if they do nothing else and have no comment to keep. */
export function onlyResultOf(statements: readonly Statement[]): Expression | undefined {
  const [only, other] = statements;
  return only?.kind === "return" && !other && !only.comments?.length ? only.value : undefined;
}

/** Whether it is as cheap to work out twice as to keep. */
export function isSimple(expression: Expression): boolean {
  if (expression.kind === "narrowed") return isSimple(expression.operand);
  if ("target" in expression && expression.kind !== "invoke") return isSimple(expression.target);
  return /^(literal|this|variable|member)$/.test(expression.kind);
}

/** Every expression and statement in a part of the model, at any depth. */
export function* nodesIn(part: unknown): Generator<Expression | Statement> {
  if (typeof part !== "object" || part === null) return;
  if ("kind" in part) yield part as Expression | Statement;
  for (const [key, inner] of part instanceof Map ? part : Object.entries(part))
    if (key !== "type" || part instanceof Map) yield* nodesIn(inner);
}

/**
 * A body that begins by asking which member it has, as an override for each member that it names.
 * What follows the `switch` goes to the cases that run on.
 */
export function byMember(statements: readonly Statement[]): Pick<Routine, "body" | "overrides"> {
  const [first, ...rest] = statements;
  if (first?.kind !== "switch" || first.subject.kind !== "this" || first.comments?.length)
    return { body: statements, overrides: new Map() };
  const whole = (body: readonly Statement[]): readonly Statement[] =>
    ends(body) ? body : [...body, ...rest];
  const overrides = first.cases.flatMap(({ labels, body }) =>
    labels.flatMap((label) =>
      label.kind === "member" ? [[label.name, whole(body)] as const] : [],
    ),
  );
  return {
    body: first.isExhaustive ? undefined : whole(first.otherwise),
    overrides: new Map(overrides),
  };
}

/** The text or the list that a comparison such as `text == ""` or `list.size != 0` is about. */
export function testedForEmpty({
  left,
  operator,
  right,
}: Binary<Expression>): Expression | undefined {
  if (!/^[=!]=$/.test(operator) || left.type.isNullable) return undefined;
  const isCount = left.kind === "call" && (left.name === "size" || left.name === "length");
  return isCount && isLiteral(right, 0) ? left.items[0] : isLiteral(right, "") ? left : undefined;
}
