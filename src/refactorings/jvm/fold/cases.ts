/** What a helper does for each member. */
import type { Node } from "web-tree-sitter";
import { fieldOf, partsOf } from "../../../importers/syntax/nodes.ts";
import type { Context } from "../context.ts";
import { answerOf, nodesOf, type Answer, type Branches } from "../dialect.ts";
import type { Member, RoutineSymbol, TypeSymbol } from "../program/program.ts";
import { holds, isThis, nameOf, unwrapped, type Variable } from "../program/syntax.ts";

export interface Cases {
  readonly answers: ReadonlyMap<Member, Answer>;
  /** `undefined` if null cannot come, or makes it throw as a call on null does. */
  readonly whenNull: Answer | undefined;
  /** The branches that no member takes. */
  readonly unreachable: readonly Node[];
}

/** A function, and the value of an enum in it: a parameter, or else `this`. */
export interface Subject {
  readonly routine: RoutineSymbol;
  readonly target: TypeSymbol;
  readonly parameter: Variable | undefined;
}

export function isSubject(expression: Node | undefined, { parameter }: Subject): boolean {
  const node = expression && unwrapped(expression);
  if (!node) return false;
  return parameter ? nameOf(node) === parameter.name : isThis(node) && node.text === "this";
}

export function casesOf(subject: Subject, context: Context): Cases | undefined {
  const branches = context.dialect.branchesOf(subject.routine);
  if (branches) return branchCases(branches, subject, context);
  const result = context.dialect.resultOf(subject.routine);
  const test = result && testOf(result, subject, context);
  // A lone comparison reads better as it is than as a field of every member.
  if (!test || test.named < 2) return undefined;
  const answer = (member: Member | null): Answer => answerOf({ value: test.holds(member) });
  return {
    answers: new Map(subject.target.members.map((each) => [each, answer(each)])),
    whenNull: answer(null),
    unreachable: [],
  };
}

function valueOf(node: Node, { target }: Subject, { names }: Context): Member | null | undefined {
  if (node.text === "null") return null;
  const member = names.memberOf(node);
  return member?.owner === target ? member : undefined;
}

function branchCases(branches: Branches, subject: Subject, context: Context): Cases | undefined {
  const { choice, guard } = branches;
  const { members } = subject.target;
  if (!isSubject(choice.subject, subject)) return undefined;
  const guarded = guard && testOf(guard.test, subject, context);
  if (guard && !(guarded?.holds(null) && !members.some(guarded.holds))) return undefined;
  const labels = choice.arms.map((arm) =>
    arm.labels.map((each) => {
      const isBare = !context.isKotlin || !context.names.symbolOf(each);
      const bare = isBare ? members.find(({ name }) => name === nameOf(each)) : undefined;
      return bare ?? valueOf(each, subject, context);
    }),
  );
  if (labels.flat().includes(undefined)) return undefined;
  const fallback = choice.arms.findIndex(({ isDefault }) => isDefault);
  const indexOf = (member: Member | null): number => {
    const index = labels.findIndex((each) => each.includes(member));
    return index < 0 && (member || context.isKotlin) ? fallback : index;
  };
  const byIndex = new Map(
    [...new Set([...members, null].map(indexOf))].map((index) => [index, branches.answerOf(index)]),
  );
  const answers = new Map(members.map((each) => [each, byIndex.get(indexOf(each))!]));
  const isNullable = !context.isKotlin || isWrittenNullable(subject, context);
  const isAnswered = isNullable && indexOf(null) >= 0;
  const whenNull = guard?.answer ?? (isAnswered ? byIndex.get(indexOf(null)) : undefined);
  const lacksNull = !whenNull && (isAnswered || (context.isKotlin && isNullable));
  if (lacksNull || members.some((each) => !answers.get(each))) return undefined;
  const taken = [...answers.values(), whenNull].flatMap((each) =>
    each ? [...each.origins, ...nodesOf(each)] : [],
  );
  const unreachable = [...choice.arms.map(({ node }) => node), ...branches.tail.slice(0, 1)].filter(
    (arm) => !taken.some((each) => holds(arm, each)),
  );
  return { answers, whenNull, unreachable };
}

export function isWrittenNullable({ routine, parameter }: Subject, { syntax }: Context): boolean {
  const type = parameter?.type ?? routine.receiver;
  return !!type && !!syntax.typeNameOf(type)?.isNullable;
}

interface Test {
  readonly holds: (member: Member | null) => boolean;
  /** How many members it names. */
  readonly named: number;
}

/** A condition that only compares the subject with members. */
function testOf(expression: Node, subject: Subject, context: Context): Test | undefined {
  const node = unwrapped(expression);
  const [left, right] = partsOf(node) as [Node?, Node?];
  const operator = (fieldOf(node, "operator") ?? node.children.find(({ isNamed }) => !isNamed))
    ?.text;
  if (!left || !/^(?:unary|binary|in)_expression$/.test(node.type)) return undefined;
  if (!right) {
    const inner = operator === "!" ? testOf(left, subject, context) : undefined;
    return inner && { ...inner, holds: (member) => !inner.holds(member) };
  }
  if (operator === "&&" || operator === "||") {
    const [a, b] = [left, right].map((each) => testOf(each, subject, context));
    const both: Test["holds"] = (member) =>
      operator === "&&"
        ? a!.holds(member) && b!.holds(member)
        : a!.holds(member) || b!.holds(member);
    return a && b && { holds: both, named: a.named + b.named };
  }
  let compared: readonly Node[] = [];
  if (/^[!=]==?$/.test(operator!))
    compared = isSubject(left, subject) ? [right] : isSubject(right, subject) ? [left] : [];
  else if (
    /^!?in$/.test(operator!) &&
    isSubject(left, subject) &&
    /^(?:list|set|array)Of\(/.test(right.text)
  )
    compared =
      /\)$/.test(right.text) && right.firstChild?.type === "identifier"
        ? context.syntax.useOf(right)!.arguments.map(({ node }) => node.firstChild!)
        : [];
  const values = compared.map((each) => valueOf(each, subject, context));
  if (values.length === 0 || values.includes(undefined)) return undefined;
  return {
    holds: (member) => values.includes(member) !== operator!.startsWith("!"),
    named: values.filter(Boolean).length,
  };
}
