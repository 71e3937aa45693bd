import { TextDraft } from "../../editing/draft.ts";
import type { Edit } from "../edits.ts";
import type { Program, SourceFile } from "../program/program.ts";

const LITERALS = [
  "verbatim_string_literal",
  "raw_string_literal",
  "interpolated_string_expression",
];

export class Draft extends TextDraft<SourceFile, Edit> {
  readonly program: Program;

  constructor(program: Program) {
    super((node) => program.fileOf(node), LITERALS);
    this.program = program;
  }
}
