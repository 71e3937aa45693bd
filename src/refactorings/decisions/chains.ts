/** Tests against members, and the chains that `||` and `&&` make of them. */
import type { Node } from "web-tree-sitter";
import { inOrder } from "../../decisions/model.ts";
import { partsOf } from "../../importers/syntax/nodes.ts";
import { unwrapped } from "../jvm/program/syntax.ts";
import { append } from "../lists.ts";
import { negationOf, operandsOf, operatorOf, valueKey, withParentheses } from "./expressions.ts";
import type { Chain, Meanings, Question, Syntax, Test } from "./model.ts";

/** By the id of their nodes. */
export type Tests = ReadonlyMap<number, Test>;

export function testsIn(root: Node, syntax: Syntax, meanings: Meanings): Tests {
  const questions = [
    ...root.descendantsOfType("binary_expression").flatMap(equalityAt),
    ...root.descendantsOfType([...syntax.types.question]).flatMap(syntax.questionsAt),
  ];
  const tests = new Map<number, Test>();
  for (const question of questions) {
    const namings = question.candidates.map((each) => meanings.memberAt(unwrapped(each)));
    const subject = namings[0]?.subject;
    if (!subject || namings.some((each) => each?.subject !== subject)) continue;
    const value = unwrapped(question.tested);
    // `(flags & E.A) == E.A` asks for a bit, not which member a value is.
    if (operatorOf(value) === "&" || meanings.memberAt(value)) continue;
    let { node, isNegated } = question;
    for (let not = negationOf(node); not; not = negationOf(node))
      [node, isNegated] = [not, !isNegated];
    const members = namings.map((each) => each!.member);
    tests.set(node.id, { ...question, node, isNegated, subject, members });
  }
  return tests;
}

function equalityAt(node: Node): Question[] {
  const operator = operatorOf(node) ?? "";
  if (!/^[=!]==?$/.test(operator)) return [];
  const [left, right] = partsOf(node);
  return left && right ? eitherWay(node, left, right, operator[0] === "!", "operator") : [];
}

/** Either side may be the member. If that is the first, a call is no method of the value. */
export function eitherWay(
  node: Node,
  first: Node,
  second: Node,
  isNegated: boolean,
  form: Question["form"],
): Question[] {
  return [
    { node, isNegated, tested: first, candidates: [second], form },
    { node, isNegated, tested: second, candidates: [first], form: "operator" },
  ];
}

/** Some tests, sorted into those on one value. */
export function byValue<Item>(items: readonly Item[], testOf: (item: Item) => Test): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const { subject, tested } = testOf(item);
    const key = `${subject.node.id} ${valueKey(tested)}`;
    append(groups, key, item);
  }
  return [...groups.values()];
}

/** The whole run of `||` or `&&` that a test could be a link of. */
export function runOf({ node, isNegated }: Test): Node {
  const operator = isNegated ? "&&" : "||";
  while (operatorOf(withParentheses(node).parent) === operator)
    node = withParentheses(node).parent!;
  return node;
}

/** Every test is in one of them. One that names a single member is a comparison. */
export function chainsOf(tests: Tests): Chain[] {
  const done = new Set<Test>();
  return [...tests.values()].flatMap((test) => {
    if (done.has(test)) return [];
    const { isNegated } = test;
    const links = operandsOf(runOf(test), isNegated ? "&&" : "||")
      .flatMap(({ id }) => tests.get(id) ?? [])
      .filter((each) => each.isNegated === isNegated);
    for (const each of links) done.add(each);
    return byValue(links, (each) => each).flatMap((own) => {
      const whole = chainOf(own);
      return whole.kind === "chain" ? whole : own.map((each) => chainOf([each]));
    });
  });
}

function chainOf(tests: readonly Test[]): Chain {
  const { node, subject, tested, isNegated } = tests[0]!;
  const members = inOrder(
    subject,
    tests.flatMap((each) => each.members),
  );
  const kind = members.length > 1 ? "chain" : "comparison";
  return { kind, node, subject, members, isExhaustive: false, tests, tested, isNegated };
}
