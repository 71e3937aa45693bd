import ts from "typescript";

/** A program of these files and the libraries of another, which are not parsed again. */
export function scratchProgram(
  base: ts.Program,
  texts: ReadonlyMap<string, string>,
  options: ts.CompilerOptions = base.getCompilerOptions(),
): ts.Program {
  const host: ts.CompilerHost = {
    getSourceFile(path, parsing) {
      const [known, text] = [base.getSourceFile(path), texts.get(path)];
      if (text === undefined || text === known?.text) return known;
      const isJsx = known?.languageVariant === ts.LanguageVariant.JSX;
      return ts.createSourceFile(path, text, parsing, true, isJsx ? ts.ScriptKind.TSX : undefined);
    },
    fileExists: (path) => texts.has(path) || base.getSourceFile(path) !== undefined,
    readFile: () => undefined,
    writeFile: () => undefined,
    getDefaultLibFileName: () => "/lib.d.ts",
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
  };
  const globals = base.getRootFileNames().filter((path) => path.endsWith(".d.ts"));
  return ts.createProgram([...globals, ...texts.keys()], options, host);
}
