/** A `switch` or `when` on members, and the ladders that do the same. */
import type { Node } from "web-tree-sitter";
import { inOrder, type Member } from "../../decisions/model.ts";
import { childOf, fieldOf, isComment, partAfter, partsOf } from "../../importers/syntax/nodes.ts";
import { unwrapped } from "../jvm/program/syntax.ts";
import { byValue, type Tests } from "./chains.ts";
import { operandsOf } from "./expressions.ts";
import type { Arm, Meanings, Naming, Switch, Syntax, Test } from "./model.ts";

export function switchAt(node: Node, syntax: Syntax, meanings: Meanings): Switch | undefined {
  const branching = syntax.branchingAt(node);
  if (!branching) return undefined;
  const { tested, arms, demandsAll } = branching;
  const implied = meanings.enumOfLabels?.(
    tested,
    arms.flatMap(({ labels }) => labels),
  );
  const namingOf = (label: Node): Naming | [] => {
    const member = implied?.members.find(({ name }) => name === label.text);
    return member ? { subject: implied!, member } : (meanings.memberAt(label) ?? []);
  };
  const namings = arms.map(({ labels }) => labels.flatMap(namingOf));
  const subject = namings.flat()[0]?.subject;
  if (!subject) return undefined;
  const named = namings.map((each) => each.map(({ member }) => member));
  const members = inOrder(subject, named.flat());
  const isWhole = members.length === subject.members.length;
  const isExhaustive = demandsAll && isWhole && arms.every(({ isDefault }) => !isDefault);
  const accepted = acceptedBy(arms, named);
  const end = (childOf(node, "{", "switch_body", "switch_block")?.previousSibling ?? tested)
    .endIndex;
  return {
    kind: "switch",
    node,
    subject,
    members,
    isExhaustive,
    tested,
    end,
    accepted: accepted && inOrder(subject, accepted),
  };
}

function acceptedBy(arms: readonly Arm[], named: readonly Member[][]): Member[] | undefined {
  const answers = arms.map((arm, index) => {
    const [first] = arms.slice(index).find(({ body }) => body.length > 0)?.body ?? [];
    const answer = /^(?:return |yield )?(true|false);?$/.exec(first?.text ?? "")?.[1];
    return arm.isGuarded ? undefined : answer;
  });
  const yes = named.filter((_, index) => answers[index] === "true").flat();
  return yes.length > 0 && answers.every(Boolean) ? yes : undefined;
}

export interface Ladder extends Switch {
  readonly tests: readonly Test[];
}

const STEPS = [
  "if_statement",
  "if_expression",
  "conditional_expression",
  "ternary_expression",
  "when_entry",
];

export function laddersIn(root: Node, tests: Tests): Ladder[] {
  const climbed = new Set<number>();
  return root.descendantsOfType(STEPS).flatMap((top) => {
    const rungs: { step: Node; tests: Test[] }[] = [];
    let step: Node | undefined = top;
    for (; step && STEPS.includes(step.type) && !climbed.has(step.id); step = otherwise(step)) {
      climbed.add(step.id);
      const condition = fieldOf(step, "condition");
      const operands = condition ? operandsOf(condition, "||") : [];
      const own = operands
        .flatMap(({ id }) => tests.get(id) ?? [])
        .filter((each) => !each.isNegated);
      if (own.length === operands.length && byValue(own, (test) => test).length === 1)
        rungs.push({ step, tests: own });
    }
    return byValue(rungs, (rung) => rung.tests[0]!).flatMap((own): Ladder | [] => {
      const all = own.flatMap((rung) => rung.tests);
      const { subject, tested } = all[0]!;
      const members = inOrder(
        subject,
        all.flatMap((each) => each.members),
      );
      if (own.length < 2 || members.length < 2) return [];
      const node = own[0]!.step;
      const end = (childOf(node, ")") ?? fieldOf(node, "condition")!).endIndex;
      const place = { node, subject, members, isExhaustive: false };
      return { kind: "switch", ...place, tested, end, accepted: undefined, tests: all };
    });
  });
}

/** What runs if a step's condition is false, and only then. */
function otherwise(step: Node): Node | undefined {
  const stated = fieldOf(step, "alternative") ?? partAfter(step, "else");
  if (stated) return unwrapped(stated);
  const then = fieldOf(step, "consequence") ?? partAfter(step, ")");
  if (step.type !== "when_entry" && !leaves(then)) return undefined;
  let next = step.nextNamedSibling;
  while (next && isComment(next)) next = next.nextNamedSibling;
  return next ?? undefined;
}

function leaves(statement: Node | undefined): boolean {
  if (statement?.type === "block") return leaves(partsOf(statement).at(-1));
  return /^(return|throw|continue|break)\b/.test(statement?.text ?? "");
}
