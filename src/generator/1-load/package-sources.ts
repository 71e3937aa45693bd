/** Finds the sources behind the files that a package.json offers to other packages. */

type Fields = Readonly<Record<string, unknown>>;

const FIELDS = ["exports", "main", "module", "types", "typings", "source"];

export function offeredSources(
  manifest: Fields,
  root: string,
  fileNames: readonly string[],
): string[] {
  if (manifest.private === true) return [];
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
  manifest: Fields,
  root: string,
  inner: string,
  fileNames: readonly string[],
): string | undefined {
  const exported = (manifest.exports as Fields | undefined)?.[inner ? `./${inner}` : "."];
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
