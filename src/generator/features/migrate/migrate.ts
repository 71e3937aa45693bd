/** The pipeline for a project, whose output takes the place of its files. */
import type ts from "typescript";
import type { Project } from "../../1-load/project.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import { changesOf } from "../../7-write/changes.ts";
import type { Finding } from "../../base/diagnostics/reporter.ts";
import type { Style } from "../../base/model/model.ts";
import type { Change } from "../../base/model/result.ts";
import { read } from "../../pipeline/read.ts";
import { check, refactor } from "../../pipeline/refactor.ts";

export interface Selection {
  /** Only the enums of these names. Naming an `as const` enum is the only way to migrate it. */
  readonly names: ReadonlySet<string> | undefined;
  readonly style: Style | undefined;
}

export interface EnumReport {
  readonly name: string;
  readonly file: string;
  /** From 1, in the text as it was before the migration. */
  readonly line: number;
  /** Values that stay primitives are `plain`, also where the declaration stays beside a class. */
  readonly result: "class" | "plain" | "unchanged";
  /** The class beside the values. */
  readonly infoClass: string | undefined;
  readonly keepsDeclaration: boolean;
  readonly findings: readonly Finding[];
}

export interface Migration {
  readonly enums: readonly EnumReport[];
  /** Those of the enums too. */
  readonly findings: readonly Finding[];
  readonly changes: readonly Change[];
  /** The new text of each file that changes. */
  readonly texts: ReadonlyMap<string, string>;
}

export function migrate(project: Project, { names, style }: Selection): Migration {
  project.progress("Reading the project");
  const reading = read(project, { isInPlace: true, names, style });
  const { definition, findings, refused } = reading;
  check(reading);
  const { analysis, written } = refactor(reading);
  const changed = written.filter(({ file, text }) => text !== definition.textOf(file));

  const reportOf = (declaration: ts.EnumDeclaration, subject?: SourceEnum): EnumReport => {
    const file = declaration.getSourceFile();
    const hasInfo = !!subject && analysis.plan.infos.has(subject);
    const isReplaced = !!subject && analysis.isReplaced(subject);
    return {
      name: declaration.name.text,
      file: file.fileName,
      line: file.getLineAndCharacterOfPosition(declaration.name.getStart()).line + 1,
      result: analysis.isClass(subject) ? "class" : isReplaced || hasInfo ? "plain" : "unchanged",
      infoClass: hasInfo ? definition.namingOf(subject).beside("Info") : undefined,
      keepsDeclaration: !isReplaced,
      findings: findings.about(declaration),
    };
  };
  const enums = [
    ...definition.enums.map((subject) => reportOf(subject.declarations[0], subject)),
    ...refused.map((declaration) => reportOf(declaration)),
  ].sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
  return {
    enums,
    findings: findings.all,
    changes: changed.flatMap(({ file, text, traces }) =>
      changesOf(traces, file.fileName, definition.textOf(file), text),
    ),
    texts: new Map(changed.map(({ file, text }) => [file.fileName, text])),
  };
}
