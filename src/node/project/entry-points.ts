import { packageFolderOf, readManifest, type Manifest } from "./manifest.ts";
import type { Config } from "./tsconfig.ts";

const FIELDS = ["exports", "main", "module", "types", "typings", "source"];

/** The sources behind the files that package.json offers to other packages. */
export function entryPointsOf({ folder, fileNames }: Config): string[] {
  const root = packageFolderOf(folder);
  const manifest = root === undefined ? undefined : readManifest(root);
  if (root === undefined || !manifest || manifest.private === true) return [];
  return sourcesBehind(
    FIELDS.flatMap((field) => stringsIn(manifest[field])),
    root,
    fileNames,
  );
}

/** The files of a package that some paths of its build are likely to be made from. */
function sourcesBehind(
  offered: readonly string[],
  root: string,
  fileNames: readonly string[],
): string[] {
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

/** The source of `name` or `name/inner`, for a package of the repository that need not be built. */
export function sourceOfPackage(
  root: string,
  inner: string,
  fileNames: readonly string[],
): string | undefined {
  const manifest = readManifest(root, true) ?? {};
  const exported = (manifest.exports as Manifest | undefined)?.[inner ? `./${inner}` : "."];
  const main = FIELDS.slice(1).flatMap((field) => stringsIn(manifest[field]));
  const offered = exported ? stringsIn(exported) : inner ? [inner] : [...main, "index"];
  const found = sourcesBehind(offered, root, fileNames);
  const isMain = (path: string): boolean =>
    /^\/((src|source|lib)\/)?index\.\w+$/.test(path.slice(root.length));
  return found.find((path) => !isMain(path)) ?? (inner ? undefined : found[0]);
}

function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value ? Object.values(value).flatMap(stringsIn) : [];
}
