import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, relative } from "node:path";
import { CommandError, describeSystemError } from "../errors.ts";

export interface FileChange {
  readonly path: string;
  readonly before: Buffer;
  readonly after: Buffer;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Every new file is complete on disk before any takes an old one's place. */
export function writeFiles(changes: readonly FileChange[]): void {
  const staged: { temporary: string; target: string }[] = [];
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
      const temporary = join(dirname(target), `.enumsmith-${randomUUID()}.tmp`);
      staged.push({ temporary, target });
      fs.writeFileSync(temporary, after, { flag: "wx", flush: true });
      fs.chmodSync(temporary, fs.statSync(target).mode & 0o777);
    }
    for (const { temporary, target } of staged) {
      current = relative("", target);
      fs.renameSync(temporary, target);
    }
  } catch (error) {
    if (error instanceof CommandError) throw error;
    throw new CommandError(`Cannot write ${current}: ${describeSystemError(error)}.`);
  } finally {
    for (const { temporary } of staged) fs.rmSync(temporary, { force: true });
    for (const signal of SIGNALS) process.off(signal, wait);
  }
}
