/** Warns of a member that a table or a switch has forgotten. */
import ts from "typescript";
import { inWords } from "../../text/in-words.ts";
import type { Definition } from "../2-read/definition.ts";
import type { EnumTypes } from "../2-read/enum-types.ts";
import { changesTable, readTable, type Table } from "../2-read/tables.ts";
import type { Reporter } from "../base/diagnostics/reporter.ts";
import { access } from "../base/model/literals.ts";
import type { Member } from "../base/model/model.ts";
import { siblingsOf, walk } from "../base/syntax/nodes.ts";
import { indentAt, indentUnitOf, newlineOf } from "../../text/lines.ts";

export function checkMissingMembers(
  file: ts.SourceFile,
  { types, references }: Definition,
  reporter: Reporter,
): void {
  walk(file, (node) => {
    const found = ts.isVariableStatement(node) ? readTable(node, types) : undefined;
    const table = found && !references.to(found.declaration.name).some(changesTable) && found;
    if (table && !table.isPartial && !table.subject.model.flags) checkTable(table, types, reporter);
    if (ts.isSwitchStatement(node)) checkSwitch(node, types, reporter);
  });
}

function checkTable(table: Table, types: EnumTypes, reporter: Reporter): void {
  const { subject, rows, declaration, literal, isMap } = table;
  const missing = subject.model.members.filter((member) => !rows.has(member));
  if (missing.length === 0) return;
  const { text } = subject.file;
  const last = [...rows.values()].at(-1)!;
  const isOneLine = !literal.getText().includes("\n");
  const gap = isOneLine ? " " : newlineOf(text) + indentAt(text, last.node.getStart());
  const value = placeholder(types.typeAt(last.value));
  const added = missing.map(({ name }) => {
    const key = subject.name + access(name);
    return `,${gap}${isMap ? `[${key}, ${value}]` : `[${key}]: ${value}`}`;
  });
  const edit = { start: last.node.end, end: last.node.end, text: added.join("") };
  const facts = { table: declaration.name.text, members: namesOf(missing) };
  reporter.report("missing-in-table", declaration.name, facts, [
    { title: `Add ${facts.members}`, edits: [edit] },
  ]);
}

/** A value of the right type that is plainly still to be filled in. */
function placeholder({ flags }: ts.Type): string {
  if (flags & ts.TypeFlags.EnumLike) return "undefined!";
  if (flags & ts.TypeFlags.StringLike) return '""';
  if (flags & ts.TypeFlags.NumberLike) return "0";
  return flags & ts.TypeFlags.BooleanLike ? "false" : "undefined!";
}

function checkSwitch(node: ts.SwitchStatement, types: EnumTypes, reporter: Reporter): void {
  const { clauses } = node.caseBlock;
  const type = types.pure(types.typeAt(node.expression));
  const last = clauses.at(-1);
  if (!type || type.subject.model.flags || !last || clauses.some(ts.isDefaultClause)) return;
  // Cases that all return, with code after them, have their default there.
  const isFollowed = siblingsOf(node).at(-1) !== node;
  if (isFollowed && clauses.every(({ statements }) => !statements.some(ts.isBreakStatement)))
    return;
  const named = clauses
    .filter(ts.isCaseClause)
    .map(({ expression }) => types.memberNamedBy(expression)?.member);
  const handled = new Set(named);
  const missing = [...type.members].filter((member) => !handled.has(member));
  if (missing.length === 0 || handled.has(undefined)) return;

  const { text } = node.getSourceFile();
  const first = clauses[0] as ts.CaseClause;
  const owner =
    (first.expression as ts.PropertyAccessExpression).expression?.getText() ?? type.subject.name;
  const gap = newlineOf(text) + indentAt(text, first.getStart());
  const cases = missing.map(({ name }) => `case ${owner}${access(name)}:`).join(gap);
  // Put first, so that no case falls through into the new ones.
  const added = `${cases}${gap}${indentUnitOf(text, 2)}throw new Error("Not handled yet");${gap}`;
  const edit = { start: first.getStart(), end: first.getStart(), text: added };
  const members = namesOf(missing);
  reporter.report("missing-in-switch", node.expression, { members }, [
    { title: `Add cases for ${members}`, edits: [edit] },
  ]);
}

function namesOf(members: readonly Member[]): string {
  return inWords(members.map(({ name }) => name));
}
