/** Finds everything that may use the enums of a tsconfig: the repository around it. */
import { existsSync, realpathSync } from "node:fs";
import { posix, resolve } from "node:path";
import ts from "typescript";
import { problemOf, ProjectError, shownPath } from "./error.ts";
import { namesBelow, workTreeAround, type Listing } from "./file-listing.ts";
import { ancestorsOf, readManifest } from "./manifest.ts";
import { readConfig, withReferences, type Config } from "./tsconfig.ts";

export interface Repository {
  readonly root: string;
  /** If not, the root is a guess, and there may be users beyond it. */
  readonly isWorkTree: boolean;
  /** Its files, less what is ignored, installed or built. */
  readonly files: readonly string[];
  /** The tsconfig that was named, and those that it refers to. */
  readonly chosen: readonly Config[];
  /** Those first, and then the others that have files. */
  readonly configs: readonly Config[];
}

const CONFIG = /\/tsconfig[\w.-]*\.json$/;

/** `given` is a file or a folder. Without it, the nearest tsconfig.json is taken. */
export function findRepository(given: string | undefined): Repository {
  const named =
    given === undefined
      ? ts.findConfigFile(process.cwd(), ts.sys.fileExists)
      : ts.sys.directoryExists(given)
        ? `${given}/tsconfig.json`
        : given;
  if (named === undefined)
    throw new ProjectError("There is no tsconfig.json here or above. Name one with -p.");
  const known = new Map<string, Config>();
  const read = (path: string): Config => {
    const real = realPath(path);
    if (!known.has(real)) known.set(real, readConfig(real));
    return known.get(real)!;
  };
  const chosen = withReferences(resolve(named).replaceAll("\\", "/"), (path) => {
    if (!ts.sys.fileExists(path))
      throw new ProjectError(`Cannot read ${shownPath(path)}: no such file.`);
    const config = read(path);
    if (config.error) throw new ProjectError(problemOf(config.error, path));
    return config;
  });

  const tree = workTreeOf(chosen[0]!);
  const root = tree?.root ?? rootOf(chosen[0]!.folder);
  const listed = (tree?.names ?? namesBelow(root))
    .filter((name) => name && !/(^|\/)(node_modules|\.yarn)\/|^\.pnp\./.test(name))
    .map((name) => posix.join(root, name));
  // The files of a tsconfig that cannot be read count as unseen, like all that none has.
  const others = listed
    .filter((path) => CONFIG.test(path))
    .map(read)
    .filter(({ error }) => !error);
  const all = [...new Set([...chosen, ...others])];
  // A base lists every file below it, and is never compiled.
  const bases = new Set(all.flatMap((each) => each.bases));
  const isBase = (config: Config): boolean =>
    bases.has(config.path) && !chosen.includes(config) && !config.path.endsWith("/tsconfig.json");
  const outputs = all
    .flatMap(({ options, folder }) =>
      [options.outDir, options.declarationDir].filter(
        (each) => each && !`${folder}/`.startsWith(`${each}/`),
      ),
    )
    .map((folder) => `${folder}/`);
  const sources = new Set(all.flatMap(({ fileNames }) => fileNames));
  const isBuilt = (path: string): boolean =>
    /\.(d\.[cm]?ts|[cm]?js)$/.test(path) &&
    (outputs.some((folder) => path.startsWith(folder)) ||
      ["ts", "tsx"].some((end) => sources.has(path.replace(/\.(d\.ts|js)$/, `.${end}`))));
  // A tsconfig at the root may list what its packages have built.
  for (const config of all) config.fileNames = config.fileNames.filter((path) => !isBuilt(path));
  const configs = all.filter((config) => config.fileNames.length > 0 && !isBase(config));
  return {
    root,
    isWorkTree: tree !== undefined,
    chosen,
    configs,
    files: listed.filter((path) => !isBuilt(path)),
  };
}

/** Packages are resolved to their real paths, so every file has to be known by that. */
export function realPath(path: string): string {
  try {
    return realpathSync(path).replaceAll("\\", "/");
  } catch {
    return resolve(path).replaceAll("\\", "/");
  }
}

/** The Git work tree that has a tsconfig, unless that lies in a folder which Git ignores. */
function workTreeOf({ path, folder }: Config): Listing | undefined {
  const tree = workTreeAround(folder);
  return tree?.names.includes(posix.relative(tree.root, path)) ? tree : undefined;
}

/** The outermost folder that has the marks of a project. */
function rootOf(folder: string): string {
  const folders = ancestorsOf(folder);
  const has = (each: string, names: string): boolean =>
    names.split(" ").some((name) => existsSync(`${each}/${name}`));
  const current = realPath(".");
  const workspace = folders.find(
    (each) => has(each, "pnpm-workspace.yaml lerna.json") || readManifest(each, true)?.workspaces,
  );
  const marked = folders
    .slice(0, 3)
    .filter((each) => has(each, "package.json tsconfig.json tsconfig.base.json"));
  return (
    folders.findLast((each) => each === current || each === workspace || marked.includes(each)) ??
    folder
  );
}
