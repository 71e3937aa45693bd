import ts from "typescript";
import { literal, unionOf } from "../../base/model/literals.ts";
import { siblingsOf } from "../../base/syntax/nodes.ts";
import { memberAccess } from "../site/absence.ts";
import { ruledOut } from "../site/narrowed.ts";
import { KEPT, slice, tight, type Rule } from "../site/rewrite.ts";
import { checkEquality } from "../site/set-exactness.ts";
import type { Site } from "../site/site.ts";

/** A switch on instances is not checked for missing cases. One on their names is. */
export const switches: Rule = (node, site) => {
  const set = ts.isSwitchStatement(node) && site.held(node.expression)?.subject;
  if (set && set.model.flags) {
    const cases = node.caseBlock.clauses.filter(ts.isCaseClause);
    for (const { expression } of cases)
      checkEquality(set, [node.expression, expression], expression, site);
  }
  if (ts.isSwitchStatement(node) && switchesOnName(node, site)) {
    const { expression } = node;
    return {
      why: "A switch on the name is still checked for missing cases.",
      parts: [
        slice(node, node.getStart(), expression.getStart()),
        tight(expression, KEPT),
        memberAccess(expression, "name", site),
        remainingNames(node, site),
        slice(node, expression.end, node.end),
      ],
    };
  }
  const clause = node.parent;
  if (!clause || !ts.isCaseClause(clause) || clause.expression !== node) return undefined;
  if (!switchesOnName(clause.parent.parent, site)) return undefined;
  const named = site.types.memberNamedBy(node);
  // `?.name` turns `null` into `undefined`.
  return { parts: [named ? literal(named.member.name) : "undefined"] };
};

/** A switch that is complete only after an earlier test has to say which names are left. */
function remainingNames({ expression, caseBlock }: ts.SwitchStatement, site: Site): string {
  const { subject, members, hasNull, hasUndefined } = site.held(expression)!;
  if (subject.model.flags) {
    site.need(subject, "Name");
    const left = site.types.pure(site.types.typeAt(expression))!;
    return left.isWhole ? "!" : ` as ${unionOf([...left.members].map(({ name }) => name))}`;
  }
  const isComplete =
    caseBlock.clauses.length >= members.size && !caseBlock.clauses.some(ts.isDefaultClause);
  if (!isComplete || ruledOut(expression, site).length === 0) return "";
  const names = unionOf([...members].map(({ name }) => name));
  return ` as ${names}${hasNull || hasUndefined ? " | undefined" : ""}`;
}

/** Whether the compiler takes a switch on a raw flag set for complete, though sets have no end. */
export function coversEveryCase(
  { expression, caseBlock }: ts.SwitchStatement,
  site: Site,
): boolean {
  const type = site.types.pure(site.types.typeAt(expression));
  const named = caseBlock.clauses.map(
    (clause) => ts.isCaseClause(clause) && site.types.memberNamedBy(clause.expression)?.member,
  );
  if (!type || type.hasNull || type.hasUndefined || !named.every((member) => member)) return false;
  return (
    named.length === type.members.size &&
    [...type.members].every((member) => named.includes(member))
  );
}

const answers = new WeakMap<Site, Map<ts.Node, boolean>>();

export function switchesOnName(node: ts.SwitchStatement, site: Site): boolean {
  const known = answers.get(site) ?? new Map<ts.Node, boolean>();
  answers.set(site, known);
  if (!known.has(node)) known.set(node, canSwitchOnName(node, site));
  return known.get(node)!;
}

function canSwitchOnName(node: ts.SwitchStatement, site: Site): boolean {
  const held = site.held(node.expression);
  if (!held) return false;
  if (held.subject.model.flags) return coversEveryCase(node, site);
  const { clauses } = node.caseBlock;
  const others = clauses
    .filter(ts.isCaseClause)
    .filter(({ expression }) => site.types.memberNamedBy(expression)?.subject !== held.subject)
    .map(({ expression }) => expression.getText());
  if (others.length === 0) return true;
  // After `case undefined`, only a switch on the instance tells `default` that it has one.
  if (clauses.some(ts.isDefaultClause) || site.want(node.expression).kind !== "kept") return false;
  const absence = held.hasNull ? (held.hasUndefined ? undefined : "null") : "undefined";
  if (others.every((text) => text === absence)) return true;
  const returns = clauses.at(-1)?.statements.some(ts.isReturnStatement);
  if (returns && clauses.length >= held.members.size && siblingsOf(node).at(-1) === node) {
    site.obstruct(
      held.subject,
      node.expression,
      "the compiler would not see that this switch is complete",
    );
  }
  return false;
}
