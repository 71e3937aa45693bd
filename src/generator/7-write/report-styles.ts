import type ts from "typescript";
import type { SourceEnum } from "../2-read/enums.ts";
import type { Decision } from "../5-analyse/styles.ts";
import type { Reporter } from "../base/diagnostics/reporter.ts";
import { generatedStaticsOf } from "../base/model/naming.ts";

/** Reports what the choice of styles means for one file. */
export function reportStyles(
  file: ts.SourceFile,
  { site, obstacles }: Decision,
  reporter: Reporter,
): void {
  const explained = new Set<SourceEnum>();
  for (const { subject, node, reason } of obstacles) {
    if (explained.has(subject) || node.getSourceFile() !== file) continue;
    explained.add(subject);
    const line = file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
    reporter.report("plain-style", node, { enum: subject.name, line, reason });
  }
  for (const { subject, node, reason } of site.obstacles) {
    if (node.getSourceFile() === file)
      reporter.report("mend-by-hand", node, { enum: subject.name, reason });
  }
  for (const warning of site.warnings)
    if (warning.node.getSourceFile() === file) warning.report(reporter);
  for (const subject of site.plan.folds.keys()) {
    if (subject.file !== file) continue;
    for (const name of generatedStaticsOf(subject.model)) {
      const renamed = site.definition.namingOf(subject).static(name);
      const place =
        subject.declared.find((each) => each.name === name)?.node.name ?? subject.model.nameSpan;
      if (renamed !== name)
        reporter.report("name-taken", place, {
          what: `The generated ${subject.name}.${name}`,
          name,
          renamed,
        });
    }
  }
}
