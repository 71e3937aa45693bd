/** Finds the code that may use a project's enums without its compiler checking that. */
import type ts from "typescript";
import { UNSEEN_CODE, type UnseenFile } from "../../generator/1-load/project.ts";
import { specifiersInText } from "../../generator/1-load/specifiers.ts";
import type { Repository } from "./repository.ts";
import type { Resolver } from "./resolver.ts";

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
  const importsOf = (path: string, specifiers: readonly string[]): string[] =>
    specifiers.flatMap((specifier) => {
      const found = resolver.resolve(specifier, path).resolvedModule?.resolvedFileName;
      if (found) return seen.has(found) ? [found] : [];
      // A bundler may have aliases that the tsconfig lacks.
      const [, rest] = /^(?:[@~#]|\$\w+)\/(.+?)(?:\.[jt]s)?$/.exec(specifier) ?? [];
      return rest
        ? sources.filter((each) => each.replace(/(\/index)?\.\w+$/, "").endsWith(`/${rest}`))
        : [];
    });
  const whole = files
    .filter((path) => UNSEEN_CODE.test(path) && !seen.has(path))
    .flatMap((path) => {
      const text = read(path);
      return text
        ? { path, text, imports: importsOf(path, specifiersInText(text)), isPartlySeen: false }
        : [];
    });
  const partly = [...seen].map(([path, { text }]) => ({
    path,
    text,
    imports: importsOf(
      path,
      Array.from(text.matchAll(BLIND_IMPORT), (match) => match[1]!),
    ),
    isPartlySeen: true,
  }));
  return [...whole, ...partly.filter(({ imports }) => imports.length > 0)];
}
