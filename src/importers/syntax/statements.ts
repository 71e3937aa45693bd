/** From the statements that the three languages have to the fewer that the model has. */
import type { Node } from "web-tree-sitter";
import type { Span } from "../../generator/base/model/result.ts";
import type { Body, Expression, Statement, Type } from "../model.ts";
import type { Arm } from "./choice.ts";
import { commentsWithin } from "./comments.ts";
import { operation, truth, wording } from "./forms.ts";
import { asQuery } from "./loops.ts";
import { spanOf } from "./nodes.ts";

export interface Loop extends Pick<Statement, "comments"> {
  readonly kind: "loop";
  readonly variable: string;
  readonly source: Expression;
  readonly body: readonly Written[];
  readonly span: Span;
}

export type Written = Pick<Statement, "comments"> &
  (
    | Exclude<Statement, { kind: "if" | "switch" }>
    | {
        readonly kind: "if";
        readonly test: Expression;
        readonly whenTrue: readonly Written[];
        readonly whenFalse: readonly Written[];
      }
    | Loop
    | { readonly kind: "break"; readonly span: Span }
    | { readonly kind: "continue"; readonly span: Span }
  );

const ERRORS = [
  ["argument", /^(IllegalArgument|Argument(Null|OutOfRange)?|InvalidEnumArgument)Exception$/],
  ["state", /^(IllegalState|InvalidOperation)Exception$/],
] as const;

/** An expression whose value is not used. */
export function effect(value: Expression): Written & Statement {
  return { kind: "declare", name: "", value, isMutable: false };
}

export function unread(span: Span): Written & Statement {
  return effect({ kind: "unknown", span });
}

/** Braces, which keep their locals to themselves. */
export function scoped(body: readonly Written[], span: Span): Written {
  return { kind: "if", test: truth(true, span), whenTrue: body, whenFalse: [] };
}

export function local(
  name: string,
  type: Type | undefined,
  initial: Expression | undefined,
  span: Span,
): Written {
  const operand = initial ?? { kind: "absent", span };
  const isInferred = !type || (type.kind === "named" && type.path.join() === "var");
  const value: Expression = isInferred
    ? operand
    : { kind: "cast", type, operand, span, isDeclared: true };
  return { kind: "declare", name, value, isMutable: true };
}

/** `operator` is `=`, or one such as `+=`. */
export function assignment(target: Expression, operator: string, value: Expression): Written {
  if (target.kind !== "name" || target.path.length > 1) return unread(target.span);
  const whole = operator === "=" ? value : operation(target, operator.slice(0, -1), value);
  return { kind: "assign", name: target.path[0]!, value: whole };
}

/** Only the errors for a bad argument and a wrong state have a twin in every language. */
export function thrown(
  type: string,
  texts: readonly Expression[],
  span: Span,
): Written & Statement {
  const name = type.split(".").at(-1)!;
  const error = ERRORS.find(([, pattern]) => pattern.test(name))?.[0];
  // These take the parameter's name first, and the message last.
  const isNamed = /^Argument(Null|OutOfRange)/.test(name);
  const message = isNamed ? texts.at(-1) : texts[0];
  return error ? { kind: "throw", error, message: message ?? wording("", span) } : unread(span);
}

/** The arms of a `switch` statement, each of which runs on into the next until a `break`. */
export function switchOf(arms: readonly Arm<readonly Written[]>[]): Written[] {
  const groups: { tests: (Expression | undefined)[]; body: readonly Written[] }[] = [];
  for (const { test, result } of arms.toReversed()) {
    const [next] = groups;
    if (result.length === 0 && next) next.tests.unshift(test);
    else groups.unshift({ tests: [test], body: untilBreak(result, next?.body ?? []) });
  }
  return ladder(
    groups.map(({ tests, body }) => ({
      test: tests.reduce((all, test) => all && test && operation(all, "||", test)),
      result: body,
    })),
  );
}

export function ladder(arms: readonly Arm<readonly Written[]>[]): Written[] {
  return arms.reduceRight<Written[]>(
    (whenFalse, { test, result }) =>
      test ? [{ kind: "if", test, whenTrue: result, whenFalse }] : whenFalse,
    [...(arms.find(({ test }) => !test)?.result ?? [])],
  );
}

function hasBreak(each: Written): boolean {
  return each.kind === "if"
    ? [...each.whenTrue, ...each.whenFalse].some(hasBreak)
    : each.kind === "break";
}

function untilBreak(body: readonly Written[], after: readonly Written[]): readonly Written[] {
  const index = body.findIndex((each) => hasBreak(each) || /^(return|throw)$/.test(each.kind));
  const found = body[index];
  if (!found) return [...body, ...after];
  if (found.kind !== "if") return body.slice(0, found.kind === "break" ? index : index + 1);
  const rest = untilBreak(body.slice(index + 1), after);
  const [whenTrue, whenFalse] = [
    untilBreak(found.whenTrue, rest),
    untilBreak(found.whenFalse, rest),
  ];
  return [...body.slice(0, index), { ...found, whenTrue, whenFalse }];
}

export function lowered(written: readonly Written[]): Statement[] {
  let done: Statement[] = [];
  for (const each of written)
    if (each.kind === "loop")
      done = withRemarks(asQuery(each, done, lowered) ?? [...done, unread(each.span)], each);
    else if (each.kind === "if")
      done.push({ ...each, whenTrue: lowered(each.whenTrue), whenFalse: lowered(each.whenFalse) });
    else done.push(each.kind === "break" || each.kind === "continue" ? unread(each.span) : each);
  return done;
}

/** Gives the last statement, which stands for the loop, the comments of the loop and of its tests. */
function withRemarks(statements: Statement[], loop: Loop): Statement[] {
  const last = statements.at(-1)!;
  const comments = [...(last.comments ?? []), ...commentsIn([loop])];
  return comments.length > 0 ? statements.with(-1, { ...last, comments }) : statements;
}

function commentsIn(written: readonly Written[]): string[] {
  return written.flatMap((each) => [
    ...(each.comments ?? []),
    ...commentsIn(each.kind === "loop" ? each.body : each.kind === "if" ? each.whenTrue : []),
  ]);
}

/** `written` is what `node` holds. */
export function bodyOf(written: readonly Written[] | undefined, node: Node): Body {
  const body = written && lowered(written);
  return {
    body,
    value: body && resultOf(body, undefined, spanOf(node)),
    comments: commentsWithin(node),
  };
}

/** The statements as one expression, as far as they only choose and return. */
function resultOf(
  statements: readonly Statement[],
  after: Expression | undefined,
  span: Span,
): Expression | undefined {
  return statements.reduceRight((rest, each): Expression | undefined => {
    if (each.kind !== "if") return each.kind === "return" ? each.value : undefined;
    const branch = (body: readonly Statement[]): Expression =>
      resultOf(body, rest, span) ?? { kind: "unknown", span };
    const [whenTrue, whenFalse] = [branch(each.whenTrue), branch(each.whenFalse)];
    return { kind: "conditional", test: each.test, whenTrue, whenFalse, span };
  }, after);
}
