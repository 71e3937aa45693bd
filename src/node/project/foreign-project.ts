/** Finds and reads a project in a language that has an engine of its own, such as C#. */
import * as fs from "node:fs";
import { posix } from "node:path";
import { languageOfFile, type LanguageName } from "../../importers/languages.ts";
import {
  JVM_BUILD_FILE,
  kindsAmong,
  PROJECT_KINDS,
  type ProjectKind,
} from "../../refactorings/project-kinds.ts";
import { ProjectError, shownPath } from "./error.ts";
import { namesBelow, workTreeAround, type Listing } from "./file-listing.ts";
import { ancestorsOf } from "./manifest.ts";
import { realPath } from "./repository.ts";
import { sourceTextOf, type SourceText } from "./source-text.ts";

export interface ForeignProject {
  readonly language: LanguageName;
  /** It holds every file that may use the enums. */
  readonly root: string;
  /** The folders whose enums are migrated. Each is empty or ends in a slash. */
  readonly folders: readonly string[];
  /** By their names below the root. */
  readonly sources: ReadonlyMap<string, SourceText>;
}

/** How far above a project its solution is looked for, where Git does not tell the root. */
const SOLUTION_LEVELS = 4;

/** `given` is a project file, a solution or a folder. `undefined` leaves it to TypeScript. */
export function openForeignProject(given: string | undefined): ForeignProject | undefined {
  const path = realPath(given ?? ".");
  const isFolder = statOf(path)?.isDirectory() ?? false;
  if (isFolder && statOf(`${path}/tsconfig.json`)) return undefined;
  let isProjectFile = false;
  for (const kind of PROJECT_KINDS) {
    const folders = isFolder ? foldersAt(path, given, kind) : foldersOfFile(path, kind);
    const project = folders && read(isFolder ? path : posix.dirname(path), folders, kind);
    if (project) return project;
    isProjectFile ||= !!folders && !isFolder;
  }
  if (isProjectFile)
    throw new ProjectError(`${shownPath(path)} has no source files beside or below it.`);
  return undefined;
}

export interface ForeignSources extends ForeignProject {
  /** The files belong to no project, so that no others were read. */
  readonly isLoose: boolean;
}

/**
 * The code in some files and folders, by language and below one root. A file comes with the project
 * that it lies in. None leaves it to TypeScript.
 */
export function openForeignSources(given: readonly string[]): ForeignSources[] {
  const paths = (given.length > 0 ? given : ["."]).map(realPath);
  const isFolder = (path: string): boolean => statOf(path)?.isDirectory() ?? false;
  const files = paths.filter((path) => languageOfFile(path) && !isFolder(path));
  // One that is missing is an error, and is not passed over.
  for (const path of given.length > 1 ? paths : files) if (!isFolder(path)) readSource(path);
  const home = ancestorsOf(isFolder(paths[0]!) ? paths[0]! : posix.dirname(paths[0]!)).find(
    (each) => paths.every((path) => isWithin(path, each)),
  )!;
  const found = PROJECT_KINDS.flatMap((kind): ForeignSources | [] => {
    const own = files.filter((path) => languageOfFile(path) === kind.language);
    const folders = paths.flatMap((path) => {
      if (!isFolder(path)) return foldersOfFile(path, kind) ?? [];
      return statOf(`${path}/tsconfig.json`) ? [] : (foldersAt(path, given[0], kind) ?? []);
    });
    if (own.length + folders.length === 0) return [];
    const above = ancestorsOf(home).find((each) => holds(each, kind.project));
    const isInProject = own.some((path) =>
      ancestorsOf(posix.dirname(path)).some((each) => holds(each, kind.project)),
    );
    if (folders.length > 0 || isInProject) {
      const project = read(above ?? home, [...folders, ...own], kind, "every");
      return project ? { ...project, isLoose: false } : [];
    }
    const sources = new Map(own.map((path) => [posix.relative(home, path), readSource(path)]));
    return { language: kind.language, root: home, folders: [""], sources, isLoose: true };
  });
  const root = found.map((each) => each.root).sort((a, b) => a.length - b.length)[0]!;
  return found.map((each) => {
    const below = (name: string): string =>
      posix.relative(root, each.root).replace(/.$/, "$&/") + name;
    const sources = new Map([...each.sources].map(([name, source]) => [below(name), source]));
    return { ...each, root, sources, folders: each.folders.map(below) };
  });
}

function foldersAt(
  folder: string,
  given: string | undefined,
  { project, solution }: ProjectKind,
): string[] | undefined {
  if (given !== undefined || holds(folder, project) || holds(folder, solution)) return [folder];
  const isInTypeScript = ancestorsOf(folder).some((each) => statOf(`${each}/tsconfig.json`));
  return isInTypeScript ? undefined : [folder];
}

function foldersOfFile(path: string, { project, solution }: ProjectKind): string[] | undefined {
  if (!project.test(path) && !solution.test(path)) return undefined;
  const { text } = readSource(path);
  const folder = posix.dirname(path);
  // Gradle's settings name no files, and stand above all their modules.
  if (project.test(path) || project === JVM_BUILD_FILE) return [folder];
  return [...text.matchAll(/"([^"\r\n]*)"/g)]
    .filter(([, name]) => project.test(name!))
    .map(([, name]) => realPath(posix.join(folder, name!.replaceAll("\\", "/"), "..")));
}

/** Of two languages with one build, `major` reads only the one that has more files. */
function read(
  home: string,
  chosen: readonly string[],
  kind: ProjectKind,
  languages: "major" | "every" = "major",
): ForeignProject | undefined {
  const hasChosen = ({ root, names }: Listing): boolean =>
    names.some(
      (name) =>
        languageOfFile(name) === kind.language &&
        chosen.some((folder) => isWithin(posix.join(root, name), folder)),
    );
  const isRead = (name: string): boolean =>
    (languageOfFile(name) === kind.language || kind.others.test(name)) &&
    !kind.notSource.test(name) &&
    !name.split("/").includes("node_modules");

  const tree = workTreeAround(home);
  // A project in a folder that Git ignores is on its own.
  const isTree = tree && chosen.every((each) => isWithin(each, tree.root)) && hasChosen(tree);
  const root = isTree ? tree.root : rootOf(home, chosen, kind);
  const names = (isTree ? tree.names : namesBelow(root)).filter(isRead).sort();
  const own = names.filter((name) =>
    chosen.some((folder) => isWithin(posix.join(root, name), folder)),
  );
  const alike = kindsAmong(own).filter(({ project }) => project === kind.project);
  if (languages === "major" ? alike[0] !== kind : !alike.includes(kind)) return undefined;

  const sources = new Map<string, SourceText>();
  const known = new Set(names.map((name) => posix.join(root, name)));
  for (const name of names) {
    const path = posix.join(root, name);
    const isLinkToKnown = realPath(path) !== path && known.has(realPath(path));
    // Git still lists a file that was deleted.
    if (statOf(path)?.isFile() && !isLinkToKnown) sources.set(name, readSource(path));
  }
  const folders = chosen.map((each) => posix.relative(root, each).replace(/.$/, "$&/"));
  return { language: kind.language, root, folders, sources };
}

/** The nearest folder with a solution, or else the working folder, that holds all that is chosen. */
function rootOf(home: string, chosen: readonly string[], kind: ProjectKind): string {
  const above = ancestorsOf(home).filter((each) => chosen.every((one) => isWithin(one, each)));
  const near = above.slice(0, SOLUTION_LEVELS);
  return (
    near.find((each) => holds(each, kind.solution)) ??
    near.find((each) => each === realPath(".")) ??
    above[0] ??
    home
  );
}

function isWithin(path: string, folder: string): boolean {
  return `${path}/`.startsWith(folder.replace(/\/?$/, "/"));
}

function holds(folder: string, name: RegExp): boolean {
  try {
    return fs.readdirSync(folder).some((each) => name.test(each));
  } catch {
    return false;
  }
}

function statOf(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(path);
  } catch {
    return undefined;
  }
}

function readSource(path: string): SourceText {
  try {
    return sourceTextOf(fs.readFileSync(path));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = { ENOENT: "no such file", EACCES: "permission denied" }[code ?? ""] ?? code;
    throw new ProjectError(`Cannot read ${shownPath(path)}: ${cause}.`);
  }
}
