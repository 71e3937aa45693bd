import ts from "typescript";
import { readHelper } from "../2-read/helpers.ts";
import { readNotes } from "../2-read/notes.ts";
import { readTable } from "../2-read/tables.ts";
import type { Analysis } from "../5-analyse/site/analysis.ts";
import type { Reporter } from "../base/diagnostics/reporter.ts";
import { commentsAbove } from "../base/syntax/comments.ts";
import { siblingsOf } from "../base/syntax/nodes.ts";

/** Says why `@lookup` or `@as` did nothing, so that nobody waits for a method that will not come. */
export function checkFoldTags(file: ts.SourceFile, analysis: Analysis, reporter: Reporter): void {
  const folds = [...analysis.plan.folds.values(), ...analysis.plan.infos.values()];
  const { types } = analysis.definition;
  const tables = new Map(
    folds.flatMap((fold) => fold.tables).map((each) => [each.table.statement, each]),
  );
  const helpers = new Set(
    folds.flatMap((fold) => fold.helpers).map(({ helper }) => helper.statement),
  );
  const enums = analysis.definition.enums.filter((subject) => subject.file === file);
  for (const statement of new Set(
    enums.flatMap(({ declarations }) => siblingsOf(declarations[0])),
  )) {
    if (!ts.isVariableStatement(statement) && !ts.isFunctionDeclaration(statement)) continue;
    const helper = readHelper(statement, types, true);
    const subject = (helper ?? readTable(statement, types))?.subject;
    const { tags } = readNotes(
      file,
      commentsAbove(statement),
      helper ? "helper" : "table",
      subject && reporter,
    );
    const hasColumns = tables.get(statement)?.fields[0]?.property !== undefined;
    if (helpers.has(statement) || (tables.has(statement) && !hasColumns)) continue;
    const reason = hasColumns
      ? "the rows give one field for each property, so it belongs on a property of the row type"
      : !subject
        ? "this is neither a table keyed by an enum nor a function whose first parameter is one"
        : subject.statedStyle === "plain"
          ? `${subject.name} has @style plain, which leaves tables and helpers as they are`
          : "this stays outside the class, because it has @keep, is changed, or reads `this`";
    for (const tag of tags) {
      if (tag.name !== "keep") reporter.report("misplaced-tag", tag, { tag: tag.name, reason });
    }
  }
}
