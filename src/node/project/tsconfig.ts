/** Reads a tsconfig as the project's own compiler would. */
import { posix } from "node:path";
import ts from "typescript";
import { reachedFrom } from "../../generator/1-load/import-graph.ts";
import type { Dialect } from "../../generator/1-load/project.ts";
import { withDefaultsOf } from "../../generator/1-load/versions.ts";
import { versionAt } from "./version.ts";

/**
 * Options that this compiler does not know, or no longer does, and "no inputs were found", which is
 * true of a project that only has references.
 */
const HARMLESS = new Set([5023, 5024, 5025, 6046, 18002, 18003]);

export interface Config extends Dialect {
  readonly path: string;
  readonly folder: string;
  fileNames: readonly string[];
  /** The paths of the tsconfigs that it refers to, and of those that it extends. */
  readonly references: readonly string[];
  readonly bases: readonly string[];
  /** The folders in which a new file would join it, each with whether those inside count too. */
  readonly folders: ReadonlyMap<string, boolean>;
  readonly error: ts.Diagnostic | undefined;
}

export function readConfig(path: string): Config {
  const errors: ts.Diagnostic[] = [];
  const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: (error) => void errors.push(error),
  });
  if (parsed) errors.push(...ts.getConfigFileParsingDiagnostics(parsed));
  const folder = posix.dirname(path);
  const version = versionAt(folder);
  const source = parsed?.options.configFile as ts.TsConfigSourceFile | undefined;
  const wildcards = Object.entries(parsed?.wildcardDirectories ?? {});
  return {
    path,
    folder,
    version,
    options: withDefaultsOf(version, parsed?.options ?? {}),
    fileNames: parsed?.fileNames ?? [],
    references: parsed?.projectReferences?.map(ts.resolveProjectReferencePath) ?? [],
    bases: source?.extendedSourceFiles ?? [],
    folders: new Map(
      wildcards.map(([each, flags]) => [each, !!(flags & ts.WatchDirectoryFlags.Recursive)]),
    ),
    error: errors.find(({ code }) => !HARMLESS.has(code)),
  };
}

/** A tsconfig and all that it refers to, however indirectly. */
export function withReferences(
  path: string,
  read: (path: string) => Config = readConfig,
): Config[] {
  const configs: Config[] = [];
  reachedFrom([path], (each) => {
    configs.push(read(each));
    return configs.at(-1)!.references;
  });
  return configs;
}

/** The project that has a file. A tsconfig may only list others, as Vite's does. */
export function configOf(file: string, touched: Set<string>): Config | undefined {
  const exists = (each: string): boolean => (touched.add(each), ts.sys.fileExists(each));
  const nearest = ts.findConfigFile(posix.dirname(file), exists);
  const configs = nearest === undefined ? [] : withReferences(nearest);
  for (const each of configs.flatMap(({ path, bases }) => [path, ...bases])) touched.add(each);
  return configs.find(({ fileNames }) => fileNames.includes(file)) ?? configs[0];
}
