/** Finds the code that may use a project's enums without its compiler checking that. */
import type ts from "typescript";
import type { UnseenFile } from "../../generator/1-load/project.ts";
import type { Repository } from "./repository.ts";
import type { Resolver } from "./resolver.ts";

/** Components, templates, JavaScript, and TypeScript that no tsconfig has. */
const CODE = /\.([cm]?[jt]sx?|vue|svelte|astro|mdx|html|g[jt]s|marko)$/;
const ANY_IMPORT = /\b(?:from|import|require|mock|requireActual)\s*\(?\s*["'`]([^"'`\n]+)["'`]/g;
/** The compiler takes what these give for `any`, or does not know that they replace a module. */
const BLIND_IMPORT =
  /(?<!import [\w$]+ = )\b(?:require|(?:jest|vi)\.(?:mock|doMock|requireActual|importActual))\(\s*["'`]([^"'`\n]+)["'`]/g;

export function unseenFilesOf(
  { files }: Repository,
  resolver: Resolver,
  seen: ReadonlyMap<string, ts.SourceFile>,
  read: (path: string) => string | undefined,
): UnseenFile[] {
  const sources = [...seen.keys()];
  const importsOf = (path: string, text: string, pattern: RegExp): string[] =>
    [...text.matchAll(pattern)].flatMap(([, specifier]) => {
      const found = resolver.resolve(specifier!, path).resolvedModule?.resolvedFileName;
      if (found) return seen.has(found) ? [found] : [];
      // A bundler may have aliases that the tsconfig lacks.
      const [, rest] = /^(?:[@~#]|\$\w+)\/(.+?)(?:\.[jt]s)?$/.exec(specifier!) ?? [];
      return rest
        ? sources.filter((each) => each.replace(/(\/index)?\.\w+$/, "").endsWith(`/${rest}`))
        : [];
    });
  const whole = files
    .filter((path) => CODE.test(path) && !seen.has(path))
    .flatMap((path) => {
      const text = read(path);
      return text
        ? { path, text, imports: importsOf(path, text, ANY_IMPORT), isPartlySeen: false }
        : [];
    });
  const partly = [...seen].map(([path, { text }]) => ({
    path,
    text,
    imports: importsOf(path, text, BLIND_IMPORT),
    isPartlySeen: true,
  }));
  return [...whole, ...partly.filter(({ imports }) => imports.length > 0)];
}
