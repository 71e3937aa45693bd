/** What a repository's files were at an earlier commit. It only reads. */
import { spawnSync } from "node:child_process";
import { posix } from "node:path";
import { ProjectError } from "./error.ts";
import { sourceTextOf } from "./source-text.ts";

export interface Revision {
  /** The paths of the files that it had. */
  readonly files: ReadonlySet<string>;
  /** What the files held that have been changed or deleted since. */
  readonly texts: ReadonlyMap<string, string>;
}

const LINK_MODE = "120000";

export function readRevision(
  root: string,
  ref: string,
  isWanted: (path: string) => boolean,
): Revision {
  const commit = commitOf(root, ref);
  const listed = (...words: string[]): string[] => git(root, words).toString().split("\0");
  const changed = new Set(
    listed("diff", "--name-only", "--no-renames", "--relative", "-z", commit, "--"),
  );
  const entries = listed("ls-tree", "-r", "-z", commit).flatMap((entry) => {
    const [, mode, id, name] = /^(\d+) blob (\w+)\t(.+)$/s.exec(entry) ?? [];
    if (id === undefined || name === undefined) return [];
    return { id, path: posix.join(root, name), isChanged: mode !== LINK_MODE && changed.has(name) };
  });
  const wanted = entries.filter(({ path, isChanged }) => isChanged && isWanted(path));
  const blobs = git(root, ["cat-file", "--batch"], wanted.map(({ id }) => `${id}\n`).join(""));
  const texts = new Map<string, string>();
  let offset = 0;
  for (const { path } of wanted) {
    const start = blobs.indexOf("\n", offset) + 1;
    const size = Number(blobs.toString("latin1", offset, start).split(" ")[2]);
    if (Number.isNaN(size)) throw new ProjectError(`Git does not have all files of "${ref}".`);
    texts.set(path, sourceTextOf(blobs.subarray(start, start + size)).text);
    offset = start + size + 1;
  }
  return { files: new Set(entries.map(({ path }) => path)), texts };
}

/** The user's words reach git only here, where they cannot be taken for an option. */
function commitOf(root: string, ref: string): string {
  git(root, ["rev-parse", "--git-dir"]);
  const words = ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`];
  const { stdout } = spawnSync("git", words, { cwd: root, encoding: "utf8" });
  if (/^[0-9a-f]+$/.test(stdout.trim())) return stdout.trim();
  throw new ProjectError(`Git knows no commit "${ref}". In a shallow clone, fetch it first.`);
}

function git(root: string, words: readonly string[], input = ""): Buffer {
  const result = spawnSync("git", words, { cwd: root, input, maxBuffer: 2 ** 30 });
  if (result.status === 0) return result.stdout;
  const reason = result.stderr?.toString().split("\n")[0] || "it is not installed";
  throw new ProjectError(
    `Cannot read the history with git: ${reason.replace(/^fatal: |\.$/g, "")}.`,
  );
}
