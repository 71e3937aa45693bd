/** The new text of each file that a decision touches. */
import type ts from "typescript";
import type { Rewrite } from "../../5-analyse/site/rewrite.ts";
import type { Decision } from "../../5-analyse/styles.ts";
import { assemble } from "../../7-write/assemble.ts";
import { checkJson } from "../../7-write/check-json.ts";
import { Reporter } from "../../base/diagnostics/reporter.ts";
import { print } from "../../base/model/print.ts";
import { indentUnitOf, newlineOf } from "../../base/syntax/trivia.ts";
import { errorsOf } from "./candidates.ts";
import { withImportsMended } from "./imports.ts";
import type { Remark } from "./report.ts";

export interface Rewritten {
  readonly texts: Map<string, string>;
  /** Errors in the tags of a file's enums, tables and helpers. */
  readonly errors: Remark[];
}

export function rewriteFiles(
  { site, rewrites }: Decision,
  unmasked: ReadonlyMap<string, string>,
): Rewritten {
  const [replaced, wrapped] = [byFile(rewrites.replaced), byFile(rewrites.wrapped)];
  const homes = new Set(site.definition.enums.map(({ file }) => file));
  const result: Rewritten = { texts: new Map(), errors: [] };
  for (const file of new Set([...homes, ...replaced.keys(), ...wrapped.keys()])) {
    const text = unmasked.get(file.fileName) ?? file.text;
    const reporter = new Reporter(file);
    const own = {
      replaced: replaced.get(file) ?? new Map(),
      wrapped: wrapped.get(file) ?? new Map(),
    };
    const { code, emitted } = assemble(file, text, site, own, [], reporter);
    for (const each of emitted) checkJson(each, reporter);
    result.errors.push(...errorsOf(reporter, file));
    const layout = { unit: indentUnitOf(text), newline: newlineOf(text), keepsLineEnds: true };
    const mended = withImportsMended(file, print(code, layout).text, site);
    if (mended !== text) result.texts.set(file.fileName, mended);
  }
  return result;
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
