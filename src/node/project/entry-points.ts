import { offeredSources } from "../../generator/1-load/package-sources.ts";
import { packageFolderOf, readManifest } from "./manifest.ts";
import type { Config } from "./tsconfig.ts";

/** The sources behind the files that package.json offers to other packages. */
export function entryPointsOf({ folder, fileNames }: Config): string[] {
  const root = packageFolderOf(folder);
  const manifest = root === undefined ? undefined : readManifest(root);
  return root === undefined || !manifest ? [] : offeredSources(manifest, root, fileNames);
}
