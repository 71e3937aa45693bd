/** Finds the code that may use a project's enums without its compiler checking that. */
import type { UnseenFile } from "./project.ts";
import { specifiersInText } from "./specifiers.ts";

/** Components, templates, JavaScript, and TypeScript that no tsconfig has. */
export const UNSEEN_CODE = /\.([cm]?[jt]sx?|vue|svelte|astro|mdx|html|g[jt]s|marko)$/;

/** The compiler takes what these give for `any`, or does not know that they replace a module. */
const BLIND_IMPORT =
  /(?<!import [\w$]+ = )\b(?:require|(?:jest|vi)\.(?:mock|doMock|requireActual|importActual))\(\s*["'`]([^"'`\n]+)["'`]/g;

/** `files` has paths with their texts. `seen` has the paths of those that the compiler checks. */
export function unseenAmong(
  files: readonly (readonly [string, string])[],
  seen: ReadonlySet<string>,
  resolve: (specifier: string, importer: string) => string | undefined,
): UnseenFile[] {
  const pathsOf = (specifier: string, importer: string): string[] => {
    const found = resolve(specifier, importer);
    if (found) return seen.has(found) ? [found] : [];
    // A bundler may have aliases that the tsconfig lacks.
    const [, rest] = /^(?:[@~#]|\$\w+)\/(.+?)(?:\.[jt]s)?$/.exec(specifier) ?? [];
    return rest
      ? [...seen].filter((each) => each.replace(/(\/index)?\.\w+$/, "").endsWith(`/${rest}`))
      : [];
  };
  return files.flatMap(([path, text]) => {
    if (!UNSEEN_CODE.test(path)) return [];
    const isPartlySeen = seen.has(path);
    const specifiers = isPartlySeen
      ? Array.from(text.matchAll(BLIND_IMPORT), (match) => match[1]!)
      : specifiersInText(text);
    const imports = specifiers.flatMap((specifier) => pathsOf(specifier, path));
    return isPartlySeen && imports.length === 0 ? [] : { path, text, imports, isPartlySeen };
  });
}
