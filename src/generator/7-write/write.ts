/** The new text of each file that an analysis touches. */
import type ts from "typescript";
import type { SourceEnum } from "../2-read/enums.ts";
import type { Analysis } from "../5-analyse/site/analysis.ts";
import { movedStatementsOf } from "../5-analyse/site/plan.ts";
import type { Rewrite } from "../5-analyse/site/rewrite.ts";
import { Reporter, type Finding } from "../base/diagnostics/reporter.ts";
import { PLAIN_LAYOUT, print, type Printed } from "../base/model/print.ts";
import { indentUnitOf, newlineOf } from "../../text/lines.ts";
import { ambientClasses } from "./ambient.ts";
import { assemble } from "./assemble.ts";
import { checkFoldTags } from "./check-fold-tags.ts";
import { checkJson } from "./check-json.ts";
import type { Emitted } from "./emitted.ts";
import type { Tagged } from "./tagged.ts";

/** The new text of a file. */
export interface Rewritten extends Printed {
  readonly file: ts.SourceFile;
}

export interface Written extends Rewritten {
  readonly emitted: readonly Emitted[];
  /** The classes at the end of the file, for the enums of `declare` blocks. */
  readonly ambient: readonly Emitted[];
  /** Faults in the tags of its enums, tables and helpers. */
  readonly findings: readonly Finding[];
}

export interface Extras {
  readonly tagged: ReadonlyMap<ts.SourceFile, readonly Tagged[]>;
  readonly ambient: readonly SourceEnum[];
}

export function write(analysis: Analysis, extras: Extras): Written[] {
  const { definition, rewrites, choices } = analysis;
  const [replaced, wrapped] = [byFile(rewrites.replaced), byFile(rewrites.wrapped)];
  const homes = [...choices.steps.keys()].flatMap((subject) => [
    subject.file,
    ...movedStatementsOf(subject, analysis.plan).map((each) => each.getSourceFile()),
  ]);
  // A definition is given back whole, also where nothing in it changes.
  const files = definition.isInPlace
    ? [...homes, ...replaced.keys(), ...wrapped.keys()]
    : definition.ownFiles;
  return [...new Set(files)].map((file) => {
    const text = definition.textOf(file);
    const reporter = new Reporter(file);
    const own = {
      replaced: replaced.get(file) ?? new Map(),
      wrapped: wrapped.get(file) ?? new Map(),
    };
    const { code, emitted } = assemble(
      file,
      analysis,
      own,
      extras.tagged.get(file) ?? [],
      reporter,
    );
    const declared = extras.ambient.filter((each) => each.file === file);
    const ambient = ambientClasses(file, declared, definition, reporter);
    checkFoldTags(file, analysis, reporter);
    for (const each of [...emitted, ...ambient]) checkJson(each, reporter);

    const ending = !definition.isInPlace && !text.endsWith("\n") && "\n";
    const lineEnds = definition.isInPlace
      ? { newline: newlineOf(text), keepsLineEnds: true }
      : PLAIN_LAYOUT;
    const printed = print([code, ending, ambient.map((each) => ["\n", each.code, "\n"])], {
      ...lineEnds,
      unit: indentUnitOf(text, 2),
    });
    return { ...printed, file, emitted, ambient, findings: reporter.findings };
  });
}

function byFile(
  rewrites: ReadonlyMap<ts.Node, Rewrite>,
): Map<ts.SourceFile, Map<ts.Node, Rewrite>> {
  const files = new Map<ts.SourceFile, Map<ts.Node, Rewrite>>();
  for (const [node, rewrite] of rewrites) {
    const file = node.getSourceFile();
    files.set(file, (files.get(file) ?? new Map<ts.Node, Rewrite>()).set(node, rewrite));
  }
  return files;
}
