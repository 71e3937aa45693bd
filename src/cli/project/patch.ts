/** A file's change as a unified diff, for `git apply`. */
import { posix } from "node:path";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { ancestorsOf } from "../../node/project/manifest.ts";
import { realPath } from "../../node/project/repository.ts";

/**
 * The folder that a diff's paths start from. It is the working folder if all files lie in it. Git
 * takes no `..`, and so the diff has to start further up otherwise.
 */
export function baseOf(paths: readonly string[], root: string): string {
  const holdsAll = (folder: string): boolean =>
    paths.every((path) => realPath(path).startsWith(`${folder}/`));
  const current = realPath(".");
  return [current, ...ancestorsOf(root)].find(holdsAll) ?? current;
}

/** A file that has no text `before` is new, and one that has none `after` is deleted. */
export function patchOf(
  path: string,
  base: string,
  before: string | undefined,
  after: string | undefined,
): string {
  // Git holds a link as a link, so the diff names the file behind it.
  const name = posix.relative(base, realPath(path));
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  const from = before === undefined ? "/dev/null" : `a/${name}`;
  const to = after === undefined ? "/dev/null" : `b/${name}`;
  return createTwoFilesPatch(from, to, before ?? "", after ?? "", undefined, undefined, options);
}
