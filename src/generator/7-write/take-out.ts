import type ts from "typescript";
import type { Fold } from "../5-analyse/site/plan.ts";
import { traced, type Code } from "../base/model/code.ts";
import { extentOf } from "../base/syntax/comments.ts";
import { isInside, spanOf } from "../base/syntax/nodes.ts";
import { viewOf } from "./additions/fields.ts";
import { exportOf, forwarderOf } from "./additions/methods.ts";
import type { Tools } from "./additions/tools.ts";

/** Removes what was folded from a file, and leaves a view or a function where other code needs the name. */
export function takeOut(
  { subject, tables, helpers }: Fold,
  file: ts.SourceFile,
  tools: Tools,
  remove: (statement: ts.Node) => void,
): void {
  const { renderer, analysis } = tools;
  const infoClass = analysis.definition.namingOf(subject).beside("Info");
  const imported = (statement: ts.Statement): Code => {
    const from = analysis.plan.infoSources.get(statement)?.fileName;
    return from !== undefined && { kind: "imported", name: infoClass, from, isValue: true };
  };
  for (const planned of tables.filter(({ table }) => table.statement.getSourceFile() === file)) {
    const { statement, literal } = planned.table;
    const view = (): Code =>
      traced(spanOf(literal), [viewOf(planned, infoClass), imported(statement)]);
    if (planned.isView) renderer.edit({ ...spanOf(literal), parent: literal.parent, code: view });
    else if (!planned.stays) remove(statement);
  }
  for (const planned of helpers.filter(({ helper }) => helper.statement.getSourceFile() === file)) {
    const { statement } = planned.helper;
    if (subject.namespaces.some((each) => isInside(statement, each))) continue;
    for (const list of planned.sorting?.lists ?? []) remove(list);
    const forwarder = (): Code =>
      traced(spanOf(statement), [
        forwarderOf(planned, `${exportOf(statement)}function `, tools),
        imported(statement),
      ]);
    if (planned.forwards)
      renderer.edit({ ...extentOf(statement), parent: statement.parent, code: forwarder });
    else remove(statement);
  }
}
