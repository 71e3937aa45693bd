/** A tsconfig project on disk. Each file is read and parsed once, however many programs use it. */
import { readFileSync } from "node:fs";
import ts from "typescript";
import type { Project } from "../../generator/features/migrate/project.ts";
import { entryPointsOf } from "./entry-points.ts";
import { parseOwnFile } from "./parse-file.ts";
import { sourceTextOf, type SourceText } from "./source-text.ts";
import type { Config } from "./tsconfig.ts";

export interface DiskProject extends Project {
  /** A file as it was when the migration read it. */
  sourceOf(path: string): SourceText;
}

export function openProject(config: Config, progress: Project["progress"]): DiskProject {
  const { fileNames: rootNames, options, projectReferences } = config;
  const sources = new Map<string, SourceText>();
  const parsed = new Map<string, ts.SourceFile>();
  const replaced = new Map<string, ts.SourceFile>();
  const listed = new Set(rootNames);
  const folder = `${config.folder.replaceAll("\\", "/")}/`;
  const host = ts.createCompilerHost(options, true);
  const modules = ts.createModuleResolutionCache(folder, host.getCanonicalFileName, options);

  const sourceOf = (path: string): SourceText => {
    if (!sources.has(path)) sources.set(path, sourceTextOf(readFileSync(path)));
    return sources.get(path)!;
  };
  const owns = ({ fileName }: Pick<ts.SourceFile, "fileName">): boolean =>
    !fileName.endsWith(".json") &&
    (listed.has(fileName) ||
      (fileName.startsWith(folder) &&
        !fileName.slice(folder.length - 1).includes("/node_modules/")));

  const programWith = (texts: ReadonlyMap<string, string>): ts.Program =>
    ts.createProgram({
      rootNames,
      options,
      ...(projectReferences && { projectReferences }),
      host: {
        ...host,
        getModuleResolutionCache: () => modules,
        resolveModuleNameLiterals: (literals, importer, reference, own, file) =>
          literals.map((literal) =>
            ts.resolveModuleName(
              literal.text,
              importer,
              own,
              host,
              modules,
              reference,
              ts.getModeForUsageLocation(file, literal, own),
            ),
          ),
        getSourceFile(path, parsing) {
          const text = texts.get(path);
          const cache = text === undefined ? parsed : replaced;
          const known = cache.get(path);
          if (known && (text === undefined || known.text === text)) return known;
          if (text === undefined && !host.fileExists(path)) return undefined;
          const file =
            text === undefined && owns({ fileName: path })
              ? parseOwnFile(path, sourceOf(path).text, parsing)
              : ts.createSourceFile(path, text ?? sourceOf(path).text, parsing, text !== undefined);
          cache.set(path, file);
          return file;
        },
      },
    });
  return { programWith, owns, sourceOf, progress, entryPoints: entryPointsOf(config) };
}
