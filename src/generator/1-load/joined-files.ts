/** Makes a project of a text that holds several files. */
import ts from "typescript";
import { splitFiles, type Part } from "../../text/joined-text.ts";
import type { Reporter } from "../base/diagnostics/reporter.ts";
import { sharingHost } from "./draft-program.ts";
import { projectOfFiles, type Project, type Texts } from "./project.ts";
import { unseenAmong } from "./unseen-files.ts";

/** No library of the compiler lies here. */
const ROOT = "/joined/";
const TYPESCRIPT = /\.[cm]?tsx?$/;

export interface JoinedFiles {
  readonly project: Project;
  /** By the path that the project has it under. */
  readonly parts: ReadonlyMap<string, Part>;
  /** The whole text with other texts in some files, and where each file starts in it. */
  textWith(texts: Texts): { readonly text: string; readonly starts: ReadonlyMap<string, number> };
}

/** `base` has the libraries and the options. A fault in a name is reported, and its file left out. */
export function joinedFiles(
  base: ts.Program,
  file: ts.SourceFile,
  reporter: Reporter,
): JoinedFiles | undefined {
  const split = splitFiles(file.text);
  if (!split) return undefined;
  const parts = new Map<string, Part>();
  for (const part of split) {
    const path = ROOT + part.name.replaceAll("\\", "/").replace(/^\.?\//, "");
    const isPlain = /\.\w+$/.test(path) && !/\/\.{0,2}\//.test(path);
    const problem = !isPlain
      ? "is no path with an extension, such as src/order.ts"
      : parts.has(path) && "is the name of an earlier file";
    const start = file.text.lastIndexOf("//", part.start - 1);
    if (problem)
      reporter.report(
        "bad-filename",
        { start, end: part.start - 1 },
        { name: JSON.stringify(part.name), problem },
      );
    else parts.set(path, part);
  }
  const paths = [...parts.keys()].filter((path) => TYPESCRIPT.test(path));
  const { program, resolve } = programOf(base, parts, paths);
  const texts = [...parts].map(([path, { text }]): [string, string] => [path, text]);
  const unseen = unseenAmong(texts, new Set(paths), resolve);
  return {
    parts,
    project: {
      ...projectOfFiles(program, paths),
      shown: (path) => parts.get(path)?.name ?? path,
      unseenFiles: () => unseen,
    },
    textWith(texts) {
      const starts = new Map<string, number>();
      let [text, copied] = ["", 0];
      for (const [path, part] of parts) {
        text += file.text.slice(copied, part.start);
        starts.set(path, text.length);
        text += texts.get(path) ?? part.text;
        copied = part.end;
      }
      return { text: text + file.text.slice(copied), starts };
    },
  };
}

function programOf(
  base: ts.Program,
  parts: ReadonlyMap<string, Part>,
  paths: readonly string[],
): { program: ts.Program; resolve: (specifier: string, importer: string) => string | undefined } {
  const options = {
    ...base.getCompilerOptions(),
    allowImportingTsExtensions: true,
    noEmit: true,
    ...aliasesOf(parts),
  };
  const host: ts.CompilerHost = {
    ...sharingHost(base),
    getSourceFile(path, parsing) {
      const part = parts.get(path);
      return part ? ts.createSourceFile(path, part.text, parsing, true) : base.getSourceFile(path);
    },
    fileExists: (path) => parts.has(path),
    readFile: (path) => parts.get(path)?.text,
  };
  const globals = base.getRootFileNames().filter((path) => path.endsWith(".d.ts"));
  return {
    program: ts.createProgram([...globals, ...paths], options, host),
    resolve: (specifier, importer) =>
      ts.resolveModuleName(specifier, importer, options, host).resolvedModule?.resolvedFileName,
  };
}

/** The `paths` of a tsconfig.json among the files. */
function aliasesOf(parts: ReadonlyMap<string, Part>): ts.CompilerOptions {
  const path = `${ROOT}tsconfig.json`;
  const { config } = ts.parseConfigFileTextToJson(path, parts.get(path)?.text ?? "{}") as {
    config?: { compilerOptions?: unknown };
  };
  const { paths, baseUrl } = ts.convertCompilerOptionsFromJson(
    config?.compilerOptions,
    ROOT,
  ).options;
  return { ...(paths && { paths, pathsBasePath: ROOT }), ...(baseUrl && { baseUrl }) };
}
