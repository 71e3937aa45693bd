import { createRequire } from "node:module";
import { dirname, join } from "node:path";

// The package finds itself by name, which works from the sources and from the bundle alike.
const require = createRequire(import.meta.url);
const MANIFEST = require.resolve("enumsmith/package.json");

export const SITE_FOLDER: string = join(dirname(MANIFEST), "dist", "site");

export function manifest(): { readonly version: string; readonly description: string } {
  return require(MANIFEST);
}
