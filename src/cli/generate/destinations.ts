/** Where an output goes, if its language says what its files are called. */
import { dirname, join } from "node:path";
import { splitFiles } from "../../text/joined-text.ts";
import { CommandError } from "../errors.ts";
import type { Job } from "./plan.ts";

export interface Made {
  readonly job: Job;
  /** The generated text, or `undefined` after an error. */
  readonly code: string | undefined;
  readonly paths?: readonly string[] | undefined;
}

export interface Destination {
  readonly path: string;
  readonly text: string;
}

/** A package's folders start at `--out`. A file without a package goes where its input's output would. */
export function destinationsOf({ job: { output, folder }, code, paths }: Made): Destination[] {
  if (output === undefined || code === undefined) return [];
  if (!paths || folder === undefined) return [{ path: output, text: code }];
  const files = splitFiles(code) ?? paths.map((name) => ({ name, text: code }));
  return files.map(({ name, text }) => ({
    path: join(name.includes("/") ? folder : dirname(output), name),
    text,
  }));
}

export function refuseOneFileForSeveral({ job: { output, folder }, paths = [] }: Made): void {
  if (folder !== undefined || paths.length < 2) return;
  throw new CommandError(
    `Cannot write ${output}: the output is ${paths.length} files. Give a file as input, and a folder as --out.`,
  );
}
