/** Sorts the uses of a table into reads that a field can answer, and all others. */
import ts from "typescript";
import { alternativesOf, isNullish, isPrimitive } from "../../2-read/enum-types.ts";
import type { Table } from "../../2-read/tables.ts";
import { coversAll } from "../../base/model/model.ts";
import { isConst, isWritten, methodCalledOn, withParentheses } from "../../base/syntax/nodes.ts";
import type { Column, Read } from "../site/plan.ts";
import type { Site } from "../site/site.ts";

export interface TableUses {
  readonly reads: readonly Read[];
  /** Some code needs the table itself. */
  readonly isUsedWhole: boolean;
}

export function usesOfTable(table: Table, columns: readonly Column[], site: Site): TableUses {
  const uses = site.definition.references.to(table.declaration.name);
  const reads = uses.flatMap((use) => readAt(use, table, columns, site) ?? []);
  return { reads, isUsedWhole: reads.length < uses.length };
}

function readAt(
  use: ts.Node,
  table: Table,
  columns: readonly Column[],
  site: Site,
): Read | undefined {
  const found = keyAt(use, table);
  const held = found && site.held(found.key);
  if (!found || held?.subject !== table.subject || held.hasNull || held.hasUndefined)
    return undefined;
  const { key, isTest } = found;
  const [first] = columns as [Column];
  if (isTest) {
    const isAlwaysThere = (column: Column): boolean =>
      column.cells.size === table.rows.size &&
      column.types.every((type) => type === type.getNonNullableType());
    const column = columns.find(isAlwaysThere);
    return column && { node: found.node, key, column, form: "has" };
  }
  if (first.property === undefined) {
    if (losesType(found.node, first, site)) return undefined;
    // A `Record` promises a row for every value, also for those that no member names.
    const isPromised =
      !table.isMap && !table.isPartial && table.rows.size === table.subject.model.members.length;
    return { node: found.node, key, column: first, form: isPromised ? "asserted" : "value" };
  }

  const isAsserted = ts.isNonNullExpression(found.node.parent);
  const row = withParentheses(isAsserted ? found.node.parent : found.node);
  const { parent } = row;
  if (ts.isPropertyAccessExpression(parent)) {
    const column = columns.find(({ property }) => property === parent.name.text);
    const isComplete = coversAll(table.subject.model, table.rows.size);
    // `table[x]?.a.b` would lose its short cut.
    const cutsShort = parent.questionDotToken && !isComplete && ts.isOptionalChain(parent.parent);
    const isSure = !parent.questionDotToken && column?.cells.size === table.rows.size;
    return column && !cutsShort && !losesType(parent, column, site)
      ? { node: parent, key, column, form: isSure ? "asserted" : "value" }
      : undefined;
  }
  const isStandIn =
    coversAll(table.subject.model, table.rows.size) && onlyPicks(parent, columns, site);
  return isStandIn ? { node: row, key, column: undefined, form: "value" } : undefined;
}

/** `DEFAULTS[E.Port]` is a number, where the field would be a number or a string. */
export function losesType(read: ts.Node, { types }: Column, site: Site): boolean {
  const kindsOf = (all: readonly ts.Type[]): number =>
    new Set(
      all
        .flatMap(alternativesOf)
        .filter((each) => !isNullish(each))
        .map((each) => site.checker.getBaseTypeOfLiteralType(each)),
    ).size;
  const hasPrimitive = types
    .flatMap(alternativesOf)
    .some((each) => isPrimitive(each) && !isNullish(each));
  return hasPrimitive && kindsOf([site.types.typeAt(read)]) < kindsOf(types);
}

export function keyAt(
  use: ts.Node,
  { isMap }: Table,
): { node: ts.Node; key: ts.Expression; isTest: boolean } | undefined {
  const { parent } = use;
  if (isMap) {
    const method = methodCalledOn(use);
    const key = method?.call.arguments[0];
    const isRead = method?.name === "get" || method?.name === "has";
    return key && isRead ? { node: method.call, key, isTest: method.name === "has" } : undefined;
  }
  if (ts.isElementAccessExpression(parent) && parent.expression === use) {
    return { node: parent, key: parent.argumentExpression, isTest: false };
  }
  const isIn =
    ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword;
  return isIn && parent.right === use
    ? { node: parent, key: parent.left, isTest: true }
    : undefined;
}

/** Whether a declaration takes a row only to read properties that the member will have too. */
export function onlyPicks(declaration: ts.Node, columns: readonly Column[], site: Site): boolean {
  if (!ts.isVariableDeclaration(declaration) || declaration.type || !isConst(declaration))
    return false;
  const isColumn = (name: ts.Node): boolean =>
    columns.some(({ property }) => property === name.getText());
  const { name } = declaration;
  if (ts.isObjectBindingPattern(name)) {
    return name.elements.every(
      (each) => !each.dotDotDotToken && isColumn(each.propertyName ?? each.name),
    );
  }
  if (!ts.isIdentifier(name) || ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export)
    return false;
  return site.definition.references
    .to(name, declaration.parent.parent.parent)
    .every(
      ({ parent }) =>
        ts.isPropertyAccessExpression(parent) && isColumn(parent.name) && !isWritten(parent),
    );
}
