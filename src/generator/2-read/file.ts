import type ts from "typescript";
import { draftProgram } from "../1-load/draft-program.ts";
import type { Reporter } from "../base/diagnostics/reporter.ts";
import { findConstObjects } from "./const-objects.ts";
import { enumDeclarationsIn, readEnums, type SourceEnum } from "./enums.ts";

export interface ReadFile {
  /** With each `as const` enum masked, so not always the program and file that were given. */
  readonly program: ts.Program;
  readonly file: ts.SourceFile;
  readonly enums: readonly SourceEnum[];
}

export function readFile(
  original: ts.Program,
  written: ts.SourceFile,
  reporter: Reporter,
): ReadFile {
  const constObjects = findConstObjects(written);
  const masks = constObjects.flatMap(({ mask }) => mask);
  const { program, file } =
    masks.length > 0
      ? draftProgram(original, written, masks)
      : { program: original, file: written };
  const enums = readEnums(
    enumDeclarationsIn(file),
    program.getTypeChecker(),
    constObjects,
    reporter,
  );
  return { program, file, enums };
}
