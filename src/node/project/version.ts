/** The TypeScript that a project has installed. */
import { versionIn } from "../../generator/1-load/versions.ts";
import { ancestorsOf, readManifest } from "./manifest.ts";

/** As a `Dialect` counts it. Failing an installed one, it is what package.json asks for, or ours. */
export function versionAt(folder: string): number {
  const folders = ancestorsOf(folder);
  const installed = folders.map(
    (each) => readManifest(`${each}/node_modules/typescript`, true)?.version,
  );
  const asked = (each: string): unknown => {
    const manifest = readManifest(each, true);
    return manifest?.devDependencies?.typescript ?? manifest?.dependencies?.typescript;
  };
  return versionIn(installed.find(Boolean) ?? folders.map(asked).find(Boolean));
}
