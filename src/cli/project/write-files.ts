import * as fs from "node:fs";
import { dirname, relative } from "node:path";
import { CommandError, describeSystemError } from "../errors.ts";
import { stageFile, type StagedFile } from "../staged-file.ts";

export interface FileChange {
  readonly path: string;
  /** `undefined` for a new file. */
  readonly before: Buffer | undefined;
  /** `undefined` for a file that is deleted. */
  readonly after: Buffer | undefined;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Every new file is complete on disk before any takes an old one's place. */
export function writeFiles(changes: readonly FileChange[]): void {
  const staged: [name: string, file: StagedFile][] = [];
  // With a listener, a signal waits until this synchronous work has ended.
  const wait = (): void => undefined;
  for (const signal of SIGNALS) process.on(signal, wait);
  let current = "";
  try {
    // Deleting comes last, when the code is safe in its new place.
    for (const change of changes.toSorted((a, b) => Number(!a.after) - Number(!b.after))) {
      current = relative("", change.path);
      staged.push([current, stage(change, current)]);
    }
    for (const [name, file] of staged) {
      current = name;
      file.commit();
    }
  } catch (error) {
    if (error instanceof CommandError) throw error;
    throw new CommandError(`Cannot write ${current}: ${describeSystemError(error)}.`);
  } finally {
    for (const [, file] of staged) file.discard();
    for (const signal of SIGNALS) process.off(signal, wait);
  }
}

function stage({ path, before, after }: FileChange, name: string): StagedFile {
  if (!before && fs.lstatSync(path, { throwIfNoEntry: false }))
    throw new CommandError(`${name} is in the way of a new file. Nothing was written.`);
  const target = before ? fs.realpathSync(path) : path;
  if (before && !fs.readFileSync(target).equals(before))
    throw new CommandError(`${name} changed during the migration. Nothing was written.`);
  if (before) fs.accessSync(target, fs.constants.W_OK);
  if (after) return stageFile(target, after);
  fs.accessSync(dirname(path), fs.constants.W_OK);
  return { commit: () => fs.rmSync(path), discard: () => undefined };
}
