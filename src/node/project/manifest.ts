import { posix } from "node:path";
import ts from "typescript";
import { reachedFrom } from "../../generator/1-load/import-graph.ts";
import { problemOf, ProjectError } from "./error.ts";

/** A package.json. Any field may be of another type than it should. */
export interface Manifest {
  readonly [field: string]: unknown;
  readonly dependencies?: Readonly<Record<string, unknown>>;
  readonly devDependencies?: Readonly<Record<string, unknown>>;
}

/** A broken one is refused, unless `isOptional`. */
export function readManifest(folder: string, isOptional = false): Manifest | undefined {
  const path = `${folder}/package.json`;
  if (!ts.sys.fileExists(path)) return undefined;
  const { config, error } = ts.readConfigFile(path, ts.sys.readFile);
  if (error && !isOptional) throw new ProjectError(problemOf(error, path));
  return config as Manifest | undefined;
}

/** A folder and all above it, the nearest first. */
export function ancestorsOf(folder: string): string[] {
  return [...reachedFrom([folder], (each) => [posix.dirname(each)])];
}

export function packageFolderOf(folder: string): string | undefined {
  return ancestorsOf(folder).find((each) => ts.sys.fileExists(`${each}/package.json`));
}
