import commonGlobals from "./common-globals.txt?raw";

const bundled = import.meta.glob<string>(
  [
    "../../node_modules/typescript/lib/lib.{es5,es201[5-9]*,es202[0-2]*,decorators*}.d.ts",
    "!**/*.full.d.ts",
  ],
  { query: "?raw", import: "default", eager: true, exhaustive: true },
);

export const COMMON_GLOBALS_PATH: string = "/common-globals.d.ts";
export const DOM_LIBRARY: string = "lib.dom.d.ts";

/** The declaration files that are always at hand, by their path in the workspace. */
export const BUNDLED_LIBRARIES: ReadonlyMap<string, string> = new Map([
  ...Object.entries(bundled).map(
    ([path, text]) => [path.slice(path.lastIndexOf("/")), text] as const,
  ),
  [COMMON_GLOBALS_PATH, commonGlobals],
]);

/** The DOM's declarations are five times the size of all the rest, so they come on demand. */
export async function loadDomLibrary(): Promise<string> {
  return (await import("typescript/lib/lib.dom.d.ts?raw")).default;
}
