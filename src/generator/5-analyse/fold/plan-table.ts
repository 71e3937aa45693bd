import ts from "typescript";
import { alternativesOf, isAnything, isPrimitive } from "../../2-read/enum-types.ts";
import { usesOwnThis } from "../../2-read/helpers.ts";
import { NO_NOTES, readNotes, type Notes } from "../../2-read/notes.ts";
import { changesTable, type Table } from "../../2-read/tables.ts";
import type { Storage } from "../../base/model/model.ts";
import { commentsBefore } from "../../base/syntax/comments.ts";
import { contains, isInside } from "../../base/syntax/nodes.ts";
import { Plan, type Column, type PlannedField, type PlannedTable } from "../site/plan.ts";
import type { Site } from "../site/site.ts";
import { columnsOf } from "./columns.ts";
import { camelCase, fieldNameOf, wordsOf } from "../../base/model/field-name.ts";
import { MemberNames } from "./member-names.ts";
import { usesOfTable } from "./table-uses.ts";
import { timingOf, type Timed, type TimingScope } from "./timing.ts";

const SCALAR = ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike;

export function planTable(
  table: Table,
  notes: Notes,
  names: MemberNames,
  scope: TimingScope,
  plan: Plan,
): (PlannedTable & Pick<Timed, "hoisted">) | undefined {
  const { site } = scope;
  const columns = columnsOf(table, site);
  const uses = usesOfTable(table, columns, site);
  const values = columns.map(({ cells }) => [...cells.values()].map(({ value }) => value));
  if (!canFold(table, columns, site)) return undefined;

  const timings = values.map((each) => timingOf(each, scope));
  const named = namedColumns(table, columns, notes, names, site);
  // A member can stand in for its row only if the fields have the properties' names.
  const isRenamed = named.some(({ name, property }) => name !== property);
  const reads = uses.reads.filter(({ column }) => column || !isRenamed);
  const stays =
    uses.isUsedWhole ||
    reads.length < uses.reads.length ||
    timings.some(({ timing }) => timing === "in place");
  const fields = named.map((column, index): PlannedField => ({
    ...column,
    storage: stays ? "table" : storageOf(column, timings[index]!, site),
  }));

  for (const read of reads) {
    plan.tableReads.set(read.node, {
      ...read,
      column: read.column && fields[columns.indexOf(read.column)],
    });
  }
  if (!stays) planMove(table, fields, plan, false);
  return {
    table,
    notes,
    fields,
    stays,
    hoisted: stays ? [] : timings.flatMap(({ hoisted }) => hoisted),
  };
}

/** A field cannot read from a table in another file, so that moves whole or not at all. */
export function whyStaysInClass(table: Table, scope: TimingScope): string | undefined {
  const { site } = scope;
  const planned = planTable(
    table,
    NO_NOTES,
    new MemberNames(table.subject, site, true),
    scope,
    new Plan(),
  );
  return planned && !planned.stays ? undefined : USED_WHOLE;
}

export const USED_WHOLE = "it is changed or used whole, or its values have effects";

export function canFold(table: Table, columns: readonly Column[], site: Site): boolean {
  const isChanged = site.definition.references.to(table.declaration.name).some(changesTable);
  return !isChanged && !valuesOf(columns).some(usesOwnThis) && !dependsOnKey(table);
}

export function valuesOf(columns: readonly Column[]): ts.Node[] {
  return columns.flatMap(({ cells }) => [...cells.values()].map(({ value }) => value));
}

export function namedColumns(
  table: Table,
  columns: readonly Column[],
  notes: Notes,
  names: MemberNames,
  site: Site,
): Omit<PlannedField, "storage">[] {
  return columns.map((column) => {
    const own = column.signature
      ? readNotes(column.signature.getSourceFile(), commentsBefore(column.signature), "table")
      : undefined;
    const columnNotes = column.property === undefined ? notes : (own ?? NO_NOTES);
    return { ...column, notes: columnNotes, name: nameOf(column, columnNotes, table, names, site) };
  });
}

/** Notes that a table's cells go beside the members. Its type stays if its constant does. */
export function planMove(
  table: Table,
  fields: readonly Column[],
  plan: Plan,
  keepsType: boolean,
): void {
  const { statement, writtenType } = table;
  const typeNodes = fields.flatMap(({ typeNode }) => typeNode ?? []);
  const isInType = (node: ts.Node): boolean => !!writtenType && isInside(node, writtenType);
  const types =
    keepsType && writtenType
      ? [writtenType, ...typeNodes.filter((each) => !isInType(each))]
      : typeNodes;
  plan.visitedParts.set(statement, [...types, ...valuesOf(fields)]);
  for (const value of valuesOf(fields)) plan.cellValues.add(value);
  if (writtenType && !keepsType && !typeNodes.some(isInType)) plan.dropped.push(writtenType);
}

/** In `{ [K in E]: Handler<K> }` each row has a type of its own, which one field cannot have. */
function dependsOnKey({ writtenType }: Table): boolean {
  if (!writtenType || !ts.isMappedTypeNode(writtenType) || !writtenType.type) return false;
  const { text } = writtenType.typeParameter.name;
  return contains(writtenType.type, (node) => ts.isIdentifier(node) && node.text === text);
}

function nameOf(
  column: Column,
  notes: Notes,
  table: Table,
  names: MemberNames,
  site: Site,
): string {
  const at = table.declaration.name;
  // The checker takes long to tell that a string is no array.
  const isList = (type: ts.Type): boolean =>
    !(type.flags & SCALAR) && !isAnything(type) && site.checker.isArrayLikeType(type);
  const holdsCollections = column.types.every(
    (type) => isList(type) || /^(Readonly)?(Set|Map)$/.test(type.symbol?.name ?? ""),
  );
  const { property } = column;
  const stated = names.stated(notes, at);
  if (property !== undefined)
    return names.claim([stated ?? property], `The field for ${at.text}.${property}`, at);
  const short = fieldNameOf(at.text, table.subject.name, holdsCollections);
  const long = camelCase([...wordsOf(table.subject.name), ...wordsOf(short)]);
  return names.claim(stated ? [stated] : [short, long], `The field for ${at.text}`, at);
}

function storageOf({ cells, types }: Column, { timing }: Timed, site: Site): Storage {
  if (timing === "later") return types.every(isPrimitive) ? "lazy" : "cached";
  const isCallable = (type: ts.Type): boolean =>
    type.getCallSignatures().length + type.getConstructSignatures().length > 0 ||
    (type.flags & ts.TypeFlags.ESSymbolLike) !== 0;
  // A member of another class may have functions of its own, but keeps them out of sight too.
  const mayHoldFunction = (node: ts.Node): boolean =>
    ts.isFunctionLike(node) ||
    (ts.isIdentifier(node) &&
      !site.types.enumNamedBy(node) &&
      isCallable(site.types.typeAt(node)) &&
      !ts.isNewExpression(node.parent) &&
      !ts.isPropertyAccessExpression(node.parent));
  const holdsFunction =
    types.flatMap(alternativesOf).some(isCallable) ||
    (!types.every(isPrimitive) &&
      [...cells.values()].some(({ value }) => contains(value, mayHoldFunction)));
  return holdsFunction ? "hidden" : "own";
}
