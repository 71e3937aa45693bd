import * as fs from "node:fs";
import { dirname } from "node:path";
import { CommandError, describeSystemError } from "../errors.ts";
import { stageFile } from "../staged-file.ts";
import { destination, statOf } from "./file-identity.ts";

/**
 * How the file at `path` falls short of `code`, as the end of a sentence, or `undefined` if it is
 * up to date. Line ends and a byte-order mark do not count, since Git and editors change them.
 */
export function staleness(path: string, code: string): string | undefined {
  if (!statOf(path)?.isFile()) return "is missing";
  let text: string;
  try {
    text = new TextDecoder().decode(fs.readFileSync(path));
  } catch (error) {
    throw new CommandError(`Cannot read ${path}: ${describeSystemError(error)}.`);
  }
  const found = text.split(/\r?\n/);
  const wanted = code.split(/\r?\n/);
  const longer = found.length > wanted.length ? found : wanted;
  const index = longer.findIndex((_, line) => found[line] !== wanted[line]);
  return index < 0 ? undefined : `is out of date, from line ${index + 1}`;
}

/** Readers see the old text or the new, never a part. A link stays a link; permissions stay too. */
export function writeOutput(path: string, code: string): void {
  try {
    const stats = statOf(path);
    // A device or a pipe, such as /dev/null, must not be replaced by a file.
    if (stats && !stats.isFile()) fs.writeFileSync(path, code);
    else replaceFile(destination(path), code);
  } catch (error) {
    throw new CommandError(`Cannot write ${path}: ${describeSystemError(error)}.`);
  }
}

function replaceFile(path: string, text: string): void {
  fs.mkdirSync(dirname(path), { recursive: true });
  const staged = stageFile(path, text);
  try {
    staged.commit();
  } finally {
    staged.discard();
  }
}
