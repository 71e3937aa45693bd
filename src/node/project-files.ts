/** Finds the project that a file belongs to, by the nearest tsconfig.json. */
import { readdirSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";

export interface ProjectFiles {
  readonly options: ts.CompilerOptions;
  readonly files: readonly string[];
  /** The folders in which a new file would join the project. */
  readonly folders: readonly string[];
  readonly problem: string | undefined;
}

/** "No inputs were found" and "The 'files' list is empty": true of a project that only has references. */
const HARMLESS = new Set([18002, 18003]);

/** `touched` gets every configuration file that was read or looked for. */
export function projectOf(path: string, touched: Set<string>): ProjectFiles | undefined {
  const exists = (each: string): boolean => (touched.add(each), ts.sys.fileExists(each));
  const nearest = ts.findConfigFile(posix.dirname(path), exists);
  if (nearest === undefined) return undefined;

  // A configuration may only list others, as Vite's does. The one that has the file counts.
  const configs = new Set([nearest]);
  let first: ProjectFiles | undefined;
  for (const config of configs) {
    const { project, references } = readConfig(config, touched);
    first ??= project;
    if (project.files.includes(path)) return project;
    for (const reference of references) configs.add(ts.resolveProjectReferencePath(reference));
  }
  return first;
}

function readConfig(
  path: string,
  touched: Set<string>,
): { project: ProjectFiles; references: readonly ts.ProjectReference[] } {
  const errors: ts.Diagnostic[] = [];
  const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, {
    ...ts.sys,
    readFile: (each) => (touched.add(each), ts.sys.readFile(each)),
    onUnRecoverableConfigFileDiagnostic: (error) => void errors.push(error),
  });
  if (parsed) errors.push(...ts.getConfigFileParsingDiagnostics(parsed));
  const error = errors.find(({ code }) => !HARMLESS.has(code) && !isAboutOption(code));
  const text = error && ts.flattenDiagnosticMessageText(error.messageText, " ").replace(/\.$/, "");
  const folders = Object.entries(parsed?.wildcardDirectories ?? {}).flatMap(([folder, flags]) =>
    flags & ts.WatchDirectoryFlags.Recursive ? foldersFrom(folder) : [folder],
  );
  return {
    project: {
      options: parsed?.options ?? {},
      files: parsed?.fileNames ?? [],
      folders,
      problem: text && `${error.file?.fileName ?? path}: ${text}`,
    },
    references: parsed?.projectReferences ?? [],
  };
}

/** The project's own compiler may know options and values that ours does not. */
function isAboutOption(code: number): boolean {
  return code === 5023 || code === 5025 || code === 6046;
}

function foldersFrom(folder: string): string[] {
  try {
    const inner = readdirSync(folder, { withFileTypes: true })
      .filter((each) => each.isDirectory() && !/^(\.|node_modules$)/.test(each.name))
      .flatMap(({ name }) => foldersFrom(posix.join(folder, name)));
    return [folder, ...inner];
  } catch {
    return [folder];
  }
}
