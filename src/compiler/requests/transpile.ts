import ts from "typescript";
import { runnable, STAND_IN } from "../../generator/features/verify/runnable.ts";
import type { Bundle } from "../protocol.ts";
import { sourceLines } from "../source-lines.ts";
import { fileNameOf, folderOf } from "../workspace-paths.ts";
import type { OpenFile } from "../workspace.ts";

export const RUN_OPTIONS: ts.CompilerOptions = {
  moduleDetection: ts.ModuleDetectionKind.Force,
  strict: true,
  sourceMap: true,
  jsx: ts.JsxEmit.ReactJSX,
  jsxImportSource: `${STAND_IN}react`,
};

export function transpile({ program, file: entry }: OpenFile): Bundle {
  const folder = folderOf(entry.fileName);
  const specifierOf = (file: ts.SourceFile): string =>
    `./${file.fileName.slice(folder.length).replace(/\.tsx?$/, "")}`;
  const modules: Record<string, string> = {};
  const origins: Bundle["origins"] = {};
  const files = new Set([entry]);

  for (const file of files) {
    refuseSyntaxErrors(program, file);
    // The entry is written for the page, so a module that it lacks is an error at once.
    const isMissing = (written: string): boolean =>
      file !== entry && !resolve(program, file, written);
    const { outputText, sourceMapText } = runnable(file, isMissing, RUN_OPTIONS);
    modules[specifierOf(file)] = outputText.replace(/\/\/# sourceMappingURL=.*$/, "");
    origins[specifierOf(file)] = {
      fileName: fileNameOf(file.fileName),
      lines: sourceLines(sourceMapText!),
    };
    for (const { fileName: written } of ts.preProcessFile(file.text).importedFiles) {
      const imported = resolve(program, file, written);
      if (!imported) continue;
      files.add(imported);
      // Another spelling, such as `./generated.js`, must give the same members, not copies.
      const specifier = specifierOf(imported);
      if (written !== specifier) {
        modules[written] = `module.exports = require(${JSON.stringify(specifier)});\n`;
      }
    }
  }
  return { modules, entry: specifierOf(entry), origins };
}

function resolve(
  program: ts.Program,
  importer: ts.SourceFile,
  specifier: string,
): ts.SourceFile | undefined {
  const { resolvedModule } = ts.resolveModuleName(
    specifier,
    importer.fileName,
    program.getCompilerOptions(),
    { fileExists: (path) => program.getSourceFile(path) !== undefined, readFile: () => undefined },
  );
  const file = resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName);
  return file?.isDeclarationFile ? undefined : file;
}

/** The compiler would guess at what was meant, and running its guess misleads. */
export function refuseSyntaxErrors(
  program: ts.Program,
  file: ts.SourceFile,
  name = fileNameOf(file.fileName),
): void {
  const [error] = program.getSyntacticDiagnostics(file);
  if (!error) return;
  const { line, character } = file.getLineAndCharacterOfPosition(error.start);
  const message = ts.flattenDiagnosticMessageText(error.messageText, "\n");
  throw new Error(`${name}:${line + 1}:${character + 1}: ${message}`);
}
