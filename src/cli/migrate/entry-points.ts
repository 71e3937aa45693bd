import { dirname, resolve } from "node:path";
import ts from "typescript";
import { configError, type Config } from "./tsconfig.ts";

const FIELDS = ["exports", "main", "module", "types", "typings", "source"];

/** The sources behind the files that package.json offers to other packages. */
export function entryPointsOf({ folder, fileNames, options }: Config): string[] {
  // A project that refers to this one can import any of its files.
  if (options.composite && !options.noEmit) return fileNames;
  const path = ts.findConfigFile(folder, ts.sys.fileExists, "package.json");
  const manifest = path === undefined ? undefined : readManifest(path);
  if (path === undefined || !manifest || manifest.private === true) return [];
  const root = resolve(dirname(path)).replaceAll("\\", "/");
  const offered = FIELDS.flatMap((field) => stringsIn(manifest[field]));
  // Builds move files to another folder, and bundlers rename them too.
  const stems = offered.flatMap((each) => {
    const parts = each
      .replace(/^\.\//, "")
      .replace(/(\.[\w-]+)+$/, "")
      .split("/");
    return parts.map((_, index) => parts.slice(index).join("/"));
  });
  const patterns = [...stems, ...(offered.length > 0 ? ["index"] : [])].map(
    (stem) =>
      new RegExp(
        `^((src|source|lib)/)?${stem.replace(/[^\w*/]/g, "\\$&").replaceAll("*", ".+")}(/index)?\\.[cm]?tsx?$`,
      ),
  );
  return fileNames.filter(
    (name) =>
      name.startsWith(`${root}/`) &&
      patterns.some((pattern) => pattern.test(name.slice(root.length + 1))),
  );
}

function readManifest(path: string): Record<string, unknown> | undefined {
  const { config, error } = ts.readConfigFile(path, ts.sys.readFile);
  if (error) throw configError(error, path);
  return config as Record<string, unknown> | undefined;
}

function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value ? Object.values(value).flatMap(stringsIn) : [];
}
