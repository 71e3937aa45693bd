import * as fs from "node:fs";
import { relative } from "node:path";
import { CommandError, describeSystemError } from "../errors.ts";
import { stageFile, type StagedFile } from "../staged-file.ts";

export interface FileChange {
  readonly path: string;
  readonly before: Buffer;
  readonly after: Buffer;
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
    for (const { path, before, after } of changes) {
      current = relative("", path);
      const target = fs.realpathSync(path);
      if (!fs.readFileSync(target).equals(before))
        throw new CommandError(`${current} changed during the migration. Nothing was written.`);
      fs.accessSync(target, fs.constants.W_OK);
      staged.push([current, stageFile(target, after)]);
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
