/** What a body reads of an enum: its list of members, a member's name, and its tables. */
import ts from "typescript";
import { STRING } from "../../../behaviour/build.ts";
import type { Expression } from "../../../behaviour/model.ts";
import { mergesOnlyFunctions } from "../../5-analyse/fold/namespace.ts";
import type { PlannedTable } from "../../5-analyse/site/plan.ts";
import { bareValue, isCallOf, isInlineFunction } from "../../base/syntax/nodes.ts";
import type { ExpressionReader } from "./expressions.ts";
import { refuse } from "./refusal.ts";

/** `Object.values(E)`, with a `typeof` filter where the object holds more than the members. */
export function allMembers(
  node: ts.CallExpression,
  { catalogue }: ExpressionReader,
): Expression | undefined {
  const { expression: callee, arguments: passed } = node;
  const isFilter = ts.isPropertyAccessExpression(callee) && callee.name.text === "filter";
  const listing = isFilter ? bareValue(callee.expression) : node;
  if (!ts.isCallExpression(listing) || !isCallOf(listing, "Object.values")) return undefined;
  const subject =
    listing.arguments[0] && catalogue.analysis.types.enumNamedBy(listing.arguments[0]);
  const callback =
    isFilter && passed[0] && isInlineFunction(passed[0]) ? passed[0].body : undefined;
  const [, sign, tested] =
    /^typeof [\w$]+ ([=!])==? ["'](\w+)["']$/.exec(callback?.getText() ?? "") ?? [];
  if (!subject || (isFilter && !tested)) return undefined;

  const { members } = subject.model;
  const passes = (type: string): boolean => !tested || (type === tested) === (sign === "=");
  const isExact =
    members.every(({ value, otherNames }) => passes(typeof value) && otherNames.length === 0) &&
    !(subject.hasReverseKeys && passes("string")) &&
    (subject.namespaces.length === 0 || (mergesOnlyFunctions(subject) && !passes("function")));
  const item = catalogue.types.ofMember(subject, node);
  return isExact ? { kind: "members", type: { kind: "list", item } } : refuse(node);
}

/** `E[member]`, which gives the last of several names for a value. */
export function reverseName(
  node: ts.ElementAccessExpression,
  reader: ExpressionReader,
): Expression | undefined {
  const { analysis, types } = reader.catalogue;
  const subject = analysis.types.enumNamedBy(node.expression);
  if (!subject?.hasReverseKeys) return undefined;
  const { members, isOpen } = subject.model;
  const isPlain = members.every((each) => typeof each.value === "number" && !each.otherNames[0]);
  if (isOpen || !isPlain) return undefined;
  const target = reader.as(types.ofMember(subject, node), node.argumentExpression);
  return { kind: "built-in", target, name: "name", type: STRING };
}

/** `TABLE[key]` or `TABLE.get(key)`, or a property of that row, which may have a name of its own. */
export function tableRead(node: ts.Expression, reader: ExpressionReader): Expression | undefined {
  const isColumn = ts.isPropertyAccessExpression(node);
  return (
    (isColumn ? cellOf(node.expression, node.name.text, reader) : undefined) ??
    cellOf(node, undefined, reader)
  );
}

export function cellOf(
  written: ts.Expression,
  property: string | undefined,
  reader: ExpressionReader,
): Expression | undefined {
  const row = rowIn(written, reader);
  const field = row?.planned.fields.find((each) => each.property === property);
  if (!row || !field) return undefined;
  const { subject } = row.planned.table;
  const target = reader.as(reader.catalogue.types.ofMember(subject, written), row.key);
  return reader.catalogue.property(subject, field.name, target, written);
}

export function rowIn(
  written: ts.Expression,
  reader: ExpressionReader,
): { planned: PlannedTable; key: ts.Expression } | undefined {
  let row = bareValue(written);
  while (ts.isNonNullExpression(row)) row = bareValue(row.expression);
  const named = ts.isIdentifier(row) && reader.rows.get(reader.declarationOf(row));
  if (named) return rowIn(named, reader);
  const callee = ts.isCallExpression(row) && row.expression;
  const isGet = callee && ts.isPropertyAccessExpression(callee) && callee.name.text === "get";
  const [name, key] = ts.isElementAccessExpression(row)
    ? [row.expression, row.argumentExpression]
    : isGet && ts.isCallExpression(row)
      ? [callee.expression, row.arguments[0]]
      : [];
  const planned = name && reader.catalogue.tableAt(reader.declarationOf(name));
  return planned && key && { planned, key };
}
