import { Readable } from "node:stream";
import { onTestFinished } from "vitest";
import { scratchFolder } from "../../node/testing/scratch-folder.ts";
import { run } from "../run.ts";
import { createTerminal } from "../terminal.ts";

/** Makes a folder with these files the working folder until the test ends. */
export function workIn(files: Record<string, string | Uint8Array>): void {
  const previous = process.cwd();
  process.chdir(scratchFolder(files));
  onTestFinished(() => process.chdir(previous));
}

/** Runs the command in this process. A string of arguments is split at spaces. */
export async function enumsmith(args: string | string[], input: Iterable<Uint8Array> = []) {
  let stdout = "";
  let stderr = "";
  const terminal = createTerminal({
    stdin: Readable.from(input),
    stdout: { write: (text) => (stdout += text) },
    stderr: { write: (text) => (stderr += text) },
  });
  const status = await run(typeof args === "string" ? args.split(" ") : args, terminal);
  return { status, stdout, stderr };
}
