import ts from "typescript";
import { access } from "../../base/model/literals.ts";
import { mayBeMissing } from "../site/absence.ts";
import { KEPT, operand, tight, type Rule } from "../site/rewrite.ts";
import { checkEquality } from "../site/set-exactness.ts";
import type { Site } from "../site/site.ts";

/** `LABELS[role]` becomes `role.label`. */
export const tableReads: Rule = (node, site) => {
  // A field that every member has needs no `!`.
  const inner = ts.isNonNullExpression(node) && site.plan.tableReads.get(node.expression);
  if (inner && inner.column?.isOptional === false)
    return { parts: [operand(node.expression, KEPT)] };

  const read = site.plan.tableReads.get(node);
  if (!read) return undefined;
  const { key, column, form } = read;
  const { subject } = site.held(key)!;
  checkEquality(subject, [key, undefined], node, site);
  const member = tight(key, KEPT);
  if (!column) return { why: "The member itself now has the row's properties.", parts: [member] };
  const why = `The table's row is now the member's field \`${column.name}\`.`;
  const field = access(column.name);
  const parts = [member, mayBeMissing(key, site) ? field.replace(/^\.?/, "?.") : field];
  if (form === "has")
    return { why, parts: [...parts, " !== undefined"], isLoose: true, isComparison: true };
  const isAsserted = column.isOptional && (form === "asserted" || hasEveryRow(node, key, site));
  return { why, parts: isAsserted ? [...parts, "!"] : parts };
};

/** Whether the table's type has a row for each member that the key can be at this point. */
function hasEveryRow(read: ts.Node, key: ts.Node, site: Site): boolean {
  if (!ts.isElementAccessExpression(read) || ts.isNonNullExpression(read.parent)) return false;
  const table = site.types.typeAt(read.expression);
  const held = site.held(key)!;
  if (held.subject.model.flags) {
    const row = site.types.typeAt(read);
    return row === row.getNonNullableType();
  }
  return [...held.members].every(({ value }) => {
    const row = table.getProperty(String(value));
    const type = row && site.checker.getTypeOfSymbol(row);
    return !!type && type === type.getNonNullableType();
  });
}
