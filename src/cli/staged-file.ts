/** Replaces a file in two steps, so that readers see the old content or the new, never a part. */
import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";

export interface StagedFile {
  /** Puts the new content in the file's place. */
  commit(): void;
  /** Removes the new content, unless it has been committed. */
  discard(): void;
}

/** Writes `content` beside `path`, with the permissions and the owner of the file that is there. */
export function stageFile(path: string, content: string | Buffer): StagedFile {
  const temporary = join(dirname(path), `.enumsmith-${randomUUID()}.tmp`);
  const discard = (): void => fs.rmSync(temporary, { force: true });
  const old = fs.statSync(path, { throwIfNoEntry: false });
  const mode = old && old.mode & 0o777;
  try {
    fs.writeFileSync(temporary, content, { flag: "wx", flush: true, mode });
    if (mode !== undefined) fs.chmodSync(temporary, mode);
    // Only root may give a file away, and only root's run would lock the owner out.
    if (old && process.getuid?.() === 0) fs.chownSync(temporary, old.uid, old.gid);
  } catch (error) {
    discard();
    throw error;
  }
  return { commit: () => fs.renameSync(temporary, path), discard };
}
