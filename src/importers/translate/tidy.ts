/** Gives typed statements the shape that a person would write, with the same meaning. */
import { isLiteral, not } from "../../behaviour/build.ts";
import { ends, nodesIn, onlyResultOf } from "../../behaviour/flow.ts";
import type { Case, Expression, Statement } from "../../behaviour/model.ts";
import { mayThrow, orElse } from "./operators.ts";
import { keyOf } from "./place.ts";
import { draftOf, isNothing, type Setting } from "./types.ts";

type If = Extract<Statement, { kind: "if" }>;

/** A ladder with fewer labels stays one. */
const LEAST_LABELS = 3;

/** With these lines above its own comments. */
export function commented(statement: Statement, lines: readonly string[] = []): Statement {
  return lines.length > 0
    ? { ...statement, comments: [...lines, ...(statement.comments ?? [])] }
    : statement;
}

export function tidied(statements: readonly Statement[], setting: Setting): Statement[] {
  return statements.reduceRight<Statement[]>((rest, each) => {
    if (each.kind === "declare") return declaration(each, rest);
    if (each.kind !== "if") return [each, ...rest];
    const [first, ...more] = asSwitch(each, setting) ?? branches(each, setting);
    if (!first) return rest;
    const own = [commented(first, each.comments), ...more];
    return ends(own) ? own : answered([...own, ...rest]);
  }, []);
}

function branches({ test, ...each }: If, setting: Setting): Statement[] {
  const [whenTrue, whenFalse] = [tidied(each.whenTrue, setting), tidied(each.whenFalse, setting)];
  if (whenTrue.length + whenFalse.length === 0 && !mayThrow(test)) return [];
  return ends(whenTrue)
    ? answered([{ kind: "if", test, whenTrue, whenFalse: [] }, ...whenFalse])
    : [{ kind: "if", test, whenTrue, whenFalse }];
}

/** `if (test) return true; return false;` is `return test;`. */
function answered(statements: Statement[]): Statement[] {
  const [first, ...rest] = statements;
  if (first?.kind !== "if" || first.whenFalse.length > 0 || first.comments) return statements;
  const [yes, no] = [onlyResultOf(first.whenTrue), onlyResultOf(rest)];
  if (
    !yes ||
    !no ||
    yes.kind !== "literal" ||
    yes.type.kind !== "boolean" ||
    !isLiteral(no, !yes.value) ||
    isNothing(yes)
  )
    return statements;
  return [{ kind: "return", value: yes.value ? first.test : not(first.test) }];
}

function uses(name: string, code: unknown): boolean {
  return [...nodesIn(code)].some(
    (node) => (node.kind === "variable" || node.kind === "assign") && node.name === name,
  );
}

/** Drops a local that is only returned, or only tested and returned, or not used at all. */
function declaration(
  local: Extract<Statement, { kind: "declare" }>,
  rest: Statement[],
): Statement[] {
  const { name, value, comments } = local;
  const isLocal = (each: Expression | undefined): boolean =>
    each?.kind === "narrowed"
      ? isLocal(each.operand)
      : each?.kind === "variable" && each.name === name;
  const returning = (result: Expression): Statement[] => [
    { kind: "return", value: result, ...(comments && { comments }) },
  ];
  if (!uses(name, rest) && !mayThrow(value))
    return rest.map((each, index) => commented(each, index === 0 ? comments : []));
  if (
    isLocal(onlyResultOf(rest)) &&
    rest[0]!.kind === "return" &&
    rest[0]!.value!.kind === "variable"
  )
    return returning(value);
  const [check, ...after] = rest;
  if (check?.kind !== "if" || check.whenFalse.length > 0 || check.comments) return [local, ...rest];
  const { test } = check;
  if (test.kind !== "binary" || !isLocal(test.left) || !isNothing(test.right))
    return [local, ...rest];
  const [found, usual] = (
    test.operator === "!=" ? [check.whenTrue, after] : [after, check.whenTrue]
  ).map(onlyResultOf);
  const either = isLocal(found) && usual && !uses(name, usual) ? orElse(value, usual) : undefined;
  return either ? returning(either) : [local, ...rest];
}

/** The constants that a test compares one subject with. */
function labelsOf(test: Expression): { subject: Expression; labels: Expression[] } | undefined {
  if (test.kind !== "binary") return undefined;
  const { left, operator, right } = test;
  if (operator === "==") {
    const fits =
      /^(literal|member)$/.test(right.kind) &&
      !isNothing(right) &&
      /^(enum|string|int)$/.test(left.type.kind);
    return fits && !left.type.isNullable ? { subject: left, labels: [right] } : undefined;
  }
  const [a, b] = operator === "||" ? [labelsOf(left), labelsOf(right)] : [];
  return a && b && keyOf(a.subject) === keyOf(b.subject)
    ? { ...a, labels: [...a.labels, ...b.labels] }
    : undefined;
}

function asSwitch(ladder: If, setting: Setting): Statement[] | undefined {
  const { subject } = labelsOf(ladder.test) ?? {};
  if (!subject) return undefined;
  const cases: Case[] = [];
  const seen = new Set<string>();
  let rest: readonly Statement[] = [ladder];
  for (let [step] = rest; step?.kind === "if" && rest.length === 1; [step] = rest) {
    const found = labelsOf(step.test);
    if (!found || keyOf(found.subject) !== keyOf(subject)) break;
    const labels = found.labels.filter(
      (label) => !seen.has(keyOf(label)) && seen.add(keyOf(label)),
    );
    if (labels.length > 0) cases.push({ labels, body: step.whenTrue });
    rest = step.whenFalse;
  }
  const isExhaustive = draftOf(subject.type, setting)?.members.length === seen.size;
  if (!isExhaustive && (seen.size < LEAST_LABELS || cases.length < 2)) return undefined;
  const otherwise = isExhaustive ? [] : tidied(rest, setting);
  const own = cases.map(({ labels, body }) => ({ labels, body: tidied(body, setting) }));
  return [
    {
      kind: "switch",
      subject,
      cases: own,
      otherwise,
      isExhaustive,
    },
  ];
}
