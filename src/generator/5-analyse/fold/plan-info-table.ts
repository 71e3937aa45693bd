/** Plans what becomes of a table whose enum keeps its values. */
import ts from "typescript";
import type { Notes } from "../../2-read/notes.ts";
import type { Table } from "../../2-read/tables.ts";
import type { Member } from "../../base/model/model.ts";
import { dottedName, isCallOf, withParentheses } from "../../base/syntax/nodes.ts";
import type { Column, Plan, PlannedField, PlannedTable } from "../site/plan.ts";
import type { Site } from "../site/site.ts";
import { columnsOf } from "./columns.ts";
import { isShared, sourceOfInfo } from "./info-reach.ts";
import type { MemberNames } from "./member-names.ts";
import { canFold, namedColumns, planMove, valuesOf } from "./plan-table.ts";
import { keyAt, losesType, onlyPicks } from "./table-uses.ts";
import { timingOf, type TimingScope } from "./timing.ts";

/** What the tables of one class settle together. */
export interface Layout {
  readonly hoisted: ts.Statement[];
  /** The order of the first view's rows, which later views must share. */
  order: readonly Member[] | undefined;
}

interface RowRead {
  readonly node: ts.Node;
  readonly key: ts.Expression;
  readonly column: Column | undefined;
  /** It throws where there is no row. */
  readonly isStrict: boolean;
  readonly from: ts.SourceFile;
}

export function planInfoTable(
  table: Table,
  notes: Notes,
  names: MemberNames,
  scope: TimingScope,
  layout: Layout,
  plan: Plan,
): PlannedTable | undefined {
  const { site, subject } = scope;
  const count = subject.model.members.length;
  const columns = columnsOf(table, site).map((each) => ({
    ...each,
    isOptional: table.isMap || each.cells.size < count,
  }));
  if (!canFold(table, columns, site)) return undefined;
  const named = namedColumns(table, columns, notes, names, site);
  const isRenamed = named.some(({ name, property }) => name !== property);

  const uses = site.definition.references.to(table.declaration.name);
  const found = uses
    .flatMap((use) => rowReadAt(use, table, columns, site) ?? [])
    .filter(({ column }) => column || !isRenamed);
  const isStrict = found.some((read) => read.isStrict);
  const reads = found.filter((read) => read.isStrict === isStrict);

  const { timing, hoisted } = timingOf(valuesOf(columns), scope);
  const isNeeded = isShared(table.statement) || reads.length < uses.length;
  const isView =
    isNeeded &&
    timing === "now" &&
    canBeView(table, columns, layout) &&
    uses.every((use) => use === table.declaration.name || onlyLooksAt(use));
  const stays = timing !== "now" || (isNeeded && !isView);
  const fields = named.map((each): PlannedField => ({ ...each, storage: stays ? "table" : "own" }));

  for (const { node, key, column, from } of reads) {
    const name = column && fields[columns.indexOf(column)]!.name;
    plan.infoUses.set(node, { subject, key, name, isCall: false, from });
  }
  if (isView) layout.order ??= [...table.rows.keys()];
  if (!stays) {
    layout.hoisted.push(...hoisted);
    planMove(table, fields, plan, isView);
  }
  return { table, notes, fields, stays, isView, isStrict };
}

function rowReadAt(
  use: ts.Node,
  table: Table,
  columns: readonly Column[],
  site: Site,
): RowRead | undefined {
  const { subject } = table;
  const { types } = site.definition;
  const found = keyAt(use, table);
  const from = found && sourceOfInfo(use, table.declaration.name, subject, site);
  if (!from || found.isTest || types.pure(types.typeAt(found.key))?.subject !== subject)
    return undefined;
  const read = (
    node: ts.Node,
    column: Column | undefined,
    isStrict: boolean,
  ): RowRead | undefined =>
    column && losesType(node, column, site)
      ? undefined
      : { node, key: found.key, column, isStrict, from };
  // `table?.[key]` would take the rest of its chain along.
  if (ts.isOptionalChain(found.node)) return undefined;
  if (columns[0]!.property === undefined) return read(found.node, columns[0], false);

  const row = withParentheses(
    ts.isNonNullExpression(found.node.parent) ? found.node.parent : found.node,
  );
  const { parent } = row;
  const canThrowAlike = !table.isMap && table.rows.size === subject.model.members.length;
  if (!ts.isPropertyAccessExpression(parent))
    return canThrowAlike && onlyPicks(parent, columns, site)
      ? read(row, undefined, true)
      : undefined;
  const column = columns.find(({ property }) => property === parent.name.text);
  const isStrict = !parent.questionDotToken;
  const isAlike = isStrict ? canThrowAlike : !ts.isOptionalChain(parent.parent);
  return column && isAlike ? read(parent, column, isStrict) : undefined;
}

/** Whether rows made from the members have the table's keys, order and type. */
function canBeView(table: Table, columns: readonly Column[], { order }: Layout): boolean {
  const { declaration, literal, rows, subject } = table;
  const members = [...rows.keys()];
  if (table.isMap || members.length < subject.model.members.length || subject.model.flags)
    return false;
  const isSorted = members.every(({ value }) => Number.isInteger(value) && Number(value) >= 0);
  if (order && !isSorted && members.some((member, index) => member !== order[index])) return false;
  const isUniform = members.every((member) => {
    const starts = columns.map(({ cells }) => cells.get(member)?.node.pos ?? NaN);
    return starts.every((start, index) => start > (starts[index - 1] ?? -1));
  });
  const isFrozen = ({ parent }: ts.Node): boolean =>
    isCallOf(parent, "Object.freeze") && parent === declaration.initializer;
  const isBare = literal === declaration.initializer || isFrozen(literal);
  const isTyped = declaration.type
    ? table.rowType !== undefined
    : columns.every(({ types }) => types.length === 1);
  return isUniform && isBare && isTyped;
}

/** Whether a use cannot change the table, which the fields would no longer notice. */
function onlyLooksAt(use: ts.Node): boolean {
  const { parent } = withParentheses(use);
  if (ts.isCallExpression(parent))
    return /^(Object\.(keys|values|entries|hasOwn)|JSON\.stringify|console\.\w+)$/.test(
      dottedName(parent.expression) ?? "",
    );
  return (
    ts.isElementAccessExpression(parent) ||
    ts.isPropertyAccessExpression(parent) ||
    ts.isSpreadAssignment(parent) ||
    ts.isForInStatement(parent) ||
    ts.isTypeQueryNode(parent) ||
    ts.isExportSpecifier(parent) ||
    ts.isExportAssignment(parent) ||
    (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword)
  );
}
