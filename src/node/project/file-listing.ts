/** Lists the files around a project, as names relative to a root. */
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { posix } from "node:path";
import { ancestorsOf } from "./manifest.ts";

export interface Listing {
  readonly root: string;
  readonly names: readonly string[];
}

/** The Git work tree around a folder, less what Git ignores. */
export function workTreeAround(folder: string): Listing | undefined {
  const root = ancestorsOf(folder).find((each) => existsSync(`${each}/.git`));
  if (root === undefined) return undefined;
  const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const git = spawnSync("git", listing, { cwd: root, encoding: "utf8", maxBuffer: 2 ** 30 });
  return { root, names: git.status === 0 ? git.stdout.split("\0") : namesBelow(root) };
}

export function namesBelow(root: string, folder = ""): string[] {
  try {
    return readdirSync(posix.join(root, folder), { withFileTypes: true }).flatMap((entry) => {
      if (!entry.isDirectory()) return folder + entry.name;
      return /^(\.(?!storybook)|node_modules$)/.test(entry.name)
        ? []
        : namesBelow(root, `${folder}${entry.name}/`);
    });
  } catch {
    return [];
  }
}
