import ts from "typescript";
import type { TextEdit } from "../base/model/result.ts";
import { applyEdits } from "../base/syntax/apply-edits.ts";

export interface Draft {
  readonly program: ts.Program;
  readonly file: ts.SourceFile;
  /** Where an offset of the draft was before the edits, or `undefined` inside new text. */
  originOf(offset: number): number | undefined;
}

/** The program as it would be after edits to one file. The other files are shared, not parsed. */
export function draftProgram(
  program: ts.Program,
  file: ts.SourceFile,
  edits: readonly TextEdit[],
): Draft {
  const options = program.getCompilerOptions();
  const library = program.getSourceFiles().find((each) => program.isSourceFileDefaultLibrary(each));
  const text = applyEdits(file.text, edits);
  const kind = file.languageVariant === ts.LanguageVariant.JSX ? ts.ScriptKind.TSX : undefined;
  const draft = ts.createProgram(program.getRootFileNames(), options, {
    getSourceFile: (path, parsing) =>
      path === file.fileName
        ? ts.createSourceFile(path, text, parsing, true, kind)
        : program.getSourceFile(path),
    fileExists: (path) => program.getSourceFile(path) !== undefined,
    readFile: (path) => program.getSourceFile(path)?.text,
    // Only the folder of this path matters: the options name the libraries in it.
    getDefaultLibFileName: () => library?.fileName ?? ts.getDefaultLibFileName(options),
    getCurrentDirectory: () => program.getCurrentDirectory(),
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    writeFile: () => undefined,
  });

  const ordered = [...edits].sort((a, b) => a.start - b.start || a.end - b.end);
  const originOf = (offset: number): number | undefined => {
    let growth = 0;
    for (const edit of ordered) {
      if (offset < edit.start + growth) break;
      if (offset < edit.start + growth + edit.text.length) return undefined;
      growth += edit.text.length - (edit.end - edit.start);
    }
    return offset - growth;
  };
  return { program: draft, file: draft.getSourceFile(file.fileName) ?? file, originOf };
}
