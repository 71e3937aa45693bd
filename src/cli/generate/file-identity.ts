import { lstatSync, readlinkSync, realpathSync, statSync, type BigIntStats } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { errorCode } from "../errors.ts";

/** As many links as Linux follows in one path. */
const MAX_LINKS = 40;

/** What is at `path`, through any links; `undefined` if nothing is, or it cannot be seen. */
export function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** The file that writing to `path` reaches, even through folders and links that are yet to be. */
export function destination(path: string, linksLeft: number = MAX_LINKS): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (errorCode(error) !== "ENOENT" || dirname(path) === path) throw error;
  }
  const place = join(destination(dirname(path), linksLeft), basename(path));
  if (!lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()) return place;
  if (linksLeft === 0) throw new Error("too many symbolic links encountered");
  return destination(resolve(dirname(place), readlinkSync(place)), linksLeft - 1);
}

/** Equal for all names of one file: links, other letter cases, detours such as `new/../a.ts`. */
export function fileIdentity(path: string): string {
  let place = resolve(path);
  let stats = statOf(path);
  if (!stats) {
    try {
      place = destination(path);
      stats = statOf(place);
    } catch {
      // Nothing can be written there either, and the attempt will say why.
    }
  }
  return stats?.ino ? `${stats.dev}:${stats.ino}` : place;
}
