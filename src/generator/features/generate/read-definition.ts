/** Reads a whole file, and stops at the first phase that finds an error. */
import type ts from "typescript";
import { checkDepth } from "../../1-load/depth.ts";
import { checkDeclarations } from "../../2-read/compiler-errors.ts";
import { definitionOf, type Definition } from "../../2-read/definition.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import { readFile } from "../../2-read/file.ts";
import type { Tagged } from "../../7-write/tagged.ts";
import { FILE_START, type Reporter } from "../../base/diagnostics/reporter.ts";

export interface Reading {
  readonly file: ts.SourceFile;
  /** The definition's enums, and those inside `declare` blocks. */
  readonly all: readonly SourceEnum[];
  readonly tagged: readonly Tagged[];
  readonly definition: Definition;
}

/** `undefined` after an error. Without `readTagged`, only enums count. */
export function readDefinition(
  original: ts.Program,
  written: ts.SourceFile,
  reporter: Reporter,
  readTagged?: (file: ts.SourceFile, program: ts.Program) => Tagged[],
): Reading | undefined {
  for (const error of original.getSyntacticDiagnostics(written))
    reporter.reportCompilerError(error);
  checkDepth(written, reporter);
  if (reporter.hasErrors) return undefined;

  const { program, file, enums: all } = readFile(original, written, reporter);
  const tagged = readTagged?.(file, program) ?? [];
  if (all.length + tagged.length === 0 && !reporter.hasErrors)
    reporter.report("no-enum", FILE_START, {});
  checkDeclarations(program, all, reporter);
  if (reporter.hasErrors) return undefined;

  const enums = all.filter(({ ambientBlock }) => !ambientBlock);
  const definition = definitionOf(program, [file], enums, { exportsAll: true });
  return { file, all, tagged, definition };
}
