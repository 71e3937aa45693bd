/** Probes each field of a table, or its rows if it stayed a table. */
import ts from "typescript";
import type { Table } from "../../2-read/tables.ts";
import type { FieldOrigin } from "../../base/model/result.ts";
import { bareValue, propertyNameText, spanOf } from "../../base/syntax/nodes.ts";
import { memberCases, OUT_OF_REACH, type Context, type Findings } from "./context.ts";
import { nonMembers, staysImportable, viaInfoClass } from "./info-class.ts";
import type { Access, Probe } from "./probe.ts";
import { casesFor, mayHoldMembers } from "./signatures.ts";
import { unnamedSets } from "./unnamed-sets.ts";

export function probeTable(table: Table, context: Context): Findings[] {
  const { subject, statement, declaration } = table;
  const name = declaration.name.text;
  const span = spanOf(declaration.name);
  const path = context.scope.pathTo(statement, name);
  const enumPath = context.paths.get(subject);
  if (!path || !enumPath) return [{ gaps: [{ title: name, span, reason: OUT_OF_REACH }] }];

  const members = memberCases(subject.model.members, enumPath);
  const origins = (context.summaryOf(subject)?.fieldOrigins ?? []).filter(
    ({ cell }) => cell && cell.start >= statement.pos && cell.end <= statement.end,
  );
  const isOffered = origins.length > 0 && staysImportable(declaration.name, subject, context);
  const parts = origins.length === 0 || isOffered ? [...origins, undefined] : origins;
  return parts.map((origin) => {
    const { property, value } = cellOf(table, origin);
    const title = property === undefined ? path.join(".") : `${path.join(".")}[…].${property}`;
    const raw: Access = { kind: "row", path, ...(property !== undefined && { property }) };
    const generated: Access = origin
      ? { kind: "field", name: origin.field, ...viaInfoClass(subject, context) }
      : raw;
    const written = ts.isExpression(value) && context.types.checker.getContextualType(value);
    const type = written || context.types.typeAt(value);
    const task = { cases: members, givesMembers: true };
    // Whether a property of a missing row throws is up to the code that reads it, with `.` or `?.`.
    const strangers =
      origins.length > 0 && property === undefined ? nonMembers(subject, context) : [];
    const others = [...unnamedSets(subject, enumPath), ...strangers];
    const cases = [...members, ...others.map((each) => [each])];
    const probe: Probe = { kind: "table", title, span, raw, generated, ...task, cases };
    const column = { subject, label: origin?.field ?? name, access: generated, ...task };
    const columns = isOffered && !origin ? [] : [column];

    const [signature] = type.getNonNullableType().getCallSignatures();
    if (!signature) return { probes: [probe], columns };
    const found = casesFor(signature, context, { leading: [...members.flat(), ...strangers] });
    if ("reason" in found) return { gaps: [{ title, span, ...found }], columns };
    const called: Probe = {
      ...probe,
      ...found,
      raw: { ...raw, calls: true },
      generated: { ...generated, calls: true },
      givesMembers: mayHoldMembers(signature.getReturnType(), context),
    };
    return { probes: [called], columns };
  });
}

/** The cell that a field points to, and its property if the rows were cut into columns. */
function cellOf(
  { rows }: Table,
  origin: FieldOrigin | undefined,
): { property: string | undefined; value: ts.Node } {
  const start = origin?.cell?.start ?? -1;
  const all = [...rows.values()];
  const row = all.find(({ node }) => node.pos <= start && start < node.end) ?? all[0]!;
  const object = ts.isMethodDeclaration(row.value) ? undefined : bareValue(row.value);
  const cell =
    object && ts.isObjectLiteralExpression(object)
      ? object.properties.find((each) => each.getStart() === start)
      : undefined;
  if (!cell?.name) return { property: undefined, value: row.value };
  const value = ts.isPropertyAssignment(cell) ? cell.initializer : cell;
  return { property: propertyNameText(cell.name), value };
}
