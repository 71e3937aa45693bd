import { statSync, type BigIntStats } from "node:fs";
import { resolve } from "node:path";

/** What is at `path`, through any links; `undefined` if nothing is, or it cannot be seen. */
export function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Equal for all names of one file: symbolic links, hard links and other letter cases. */
export function fileIdentity(path: string): string {
  const stats = statOf(path);
  return stats?.ino ? `${stats.dev}:${stats.ino}` : resolve(path);
}
