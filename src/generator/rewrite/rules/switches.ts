import ts from "typescript";
import { literal } from "../../emit/typescript/literals.ts";
import { KEPT, slice, tight, type Rule } from "../rewrite.ts";
import type { Site } from "../site.ts";

/** A switch on instances is not checked for missing cases. One on their names is. */
export const switches: Rule = (node, site) => {
  if (ts.isSwitchStatement(node) && switchesOnName(node, site)) {
    const { expression } = node;
    const { hasNull, hasUndefined } = site.held(expression)!;
    return {
      why: "A switch on the name is still checked for missing cases.",
      parts: [
        slice(node, node.getStart(), expression.getStart()),
        tight(expression, KEPT),
        hasNull || hasUndefined ? "?.name" : ".name",
        slice(node, expression.end, node.end),
      ],
    };
  }
  const clause = node.parent;
  if (!clause || !ts.isCaseClause(clause) || clause.expression !== node) return undefined;
  const named = switchesOnName(clause.parent.parent, site) && site.types.memberNamedBy(node);
  return named ? { parts: [literal(named.member.name)] } : undefined;
};

const answers = new WeakMap<Site, Map<ts.Node, boolean>>();

export function switchesOnName(node: ts.SwitchStatement, site: Site): boolean {
  const known = answers.get(site) ?? new Map<ts.Node, boolean>();
  answers.set(site, known);
  if (!known.has(node)) {
    const held = site.held(node.expression);
    const isMember = ({ expression }: ts.CaseClause): boolean =>
      site.types.memberNamedBy(expression)?.subject === held?.subject ||
      (expression.getText() === "undefined" && !held?.hasNull);
    known.set(node, !!held && node.caseBlock.clauses.filter(ts.isCaseClause).every(isMember));
  }
  return known.get(node)!;
}
