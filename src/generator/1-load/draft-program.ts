import ts from "typescript";
import type { TextEdit } from "../base/model/result.ts";
import { applyEdits } from "../base/syntax/apply-edits.ts";
import { moduleAt } from "./import-graph.ts";
import { specifiersIn } from "./specifiers.ts";

export interface Draft {
  readonly program: ts.Program;
  readonly file: ts.SourceFile;
  /** Where an offset of the draft was before the edits, or `undefined` inside new text. */
  originOf(offset: number): number | undefined;
}

/** A host that has nothing but the files of a program. */
export function sharingHost(program: ts.Program): ts.CompilerHost {
  const options = program.getCompilerOptions();
  const library = program.getSourceFiles().find((each) => program.isSourceFileDefaultLibrary(each));
  return {
    getSourceFile: (path) => program.getSourceFile(path),
    fileExists: (path) => program.getSourceFile(path) !== undefined,
    readFile: (path) => program.getSourceFile(path)?.text,
    // Only the folder of this path matters: the options name the libraries in it.
    getDefaultLibFileName: () => library?.fileName ?? ts.getDefaultLibFileName(options),
    getCurrentDirectory: () => program.getCurrentDirectory(),
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    writeFile: () => undefined,
  };
}

/** The program with other texts in some files. The rest are shared, not parsed. */
export function programWith(program: ts.Program, texts: ReadonlyMap<string, string>): ts.Program {
  if (texts.size === 0) return program;
  const options = program.getCompilerOptions();
  const checker = program.getTypeChecker();
  const host: ts.CompilerHost = {
    ...sharingHost(program),
    getSourceFile(path, parsing) {
      const [file, text] = [program.getSourceFile(path), texts.get(path)];
      if (text === undefined) return file;
      const kind = file?.languageVariant === ts.LanguageVariant.JSX ? ts.ScriptKind.TSX : undefined;
      return ts.createSourceFile(path, text, parsing, true, kind);
    },
    // Each specifier leads where it did, however the host found that out.
    resolveModuleNameLiterals(literals, importer) {
      const written = specifiersIn(program.getSourceFile(importer)!);
      return literals.map(({ text }) => {
        const same = written.find((each) => each.text === text);
        if (!same) return ts.resolveModuleName(text, importer, options, host);
        const path = moduleAt(same, checker)?.fileName;
        const extension = /(\.d)?\.\w+$/.exec(path ?? "")?.[0] ?? "";
        return { resolvedModule: path ? { resolvedFileName: path, extension } : undefined };
      });
    },
  };
  return ts.createProgram(program.getRootFileNames(), options, host);
}

/** The program as it would be after edits to one file. */
export function draftProgram(
  program: ts.Program,
  file: ts.SourceFile,
  edits: readonly TextEdit[],
): Draft {
  const draft = programWith(program, new Map([[file.fileName, applyEdits(file.text, edits)]]));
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
