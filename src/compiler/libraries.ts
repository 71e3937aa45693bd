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

const NEWEST = "es2022";
const REFERENCE = /^\/\/\/ <reference lib="(.+)" ?\/>/gm;

const texts = new Map(
  Object.entries(bundled).map(([path, text]) => [/lib\.([^/]+)\.d\.ts$/.exec(path)![1]!, text]),
);

/** A library's text, after the texts of those that it refers to. */
function joined(name: string, seen: Set<string>): string {
  if (seen.has(name)) return "";
  seen.add(name);
  const text = texts.get(name)!;
  const before = [...text.matchAll(REFERENCE)].map(([, other]) => joined(other!, seen));
  return [...before, text.replace(REFERENCE, "")].join("\n");
}

/**
 * The declaration files that are always at hand, by their path in the workspace. The standard
 * library is one file: each key press makes a new checker, which would merge its parts anew.
 */
export const BUNDLED_LIBRARIES: ReadonlyMap<string, string> = new Map([
  ...[...texts.keys()].map((name): [string, string] => [
    `/lib.${name}.d.ts`,
    name === NEWEST ? joined(name, new Set()) : `/// <reference lib="${NEWEST}" />`,
  ]),
  [COMMON_GLOBALS_PATH, commonGlobals],
]);

/** The DOM's declarations are five times the size of all the rest, so they come on demand. */
export async function loadDomLibrary(): Promise<string> {
  return (await import("typescript/lib/lib.dom.d.ts?raw")).default;
}
