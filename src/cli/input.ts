/** Reads a command's input, and reports on places in it. No `path` stands for standard input. */
import { MAX_SOURCE_BYTES } from "../generator/base/model/limits.ts";
import type { Diagnostic } from "../generator/base/model/result.ts";
import { readSourceFile } from "../node/read-file.ts";
import { decodeSource, type DecodeResult } from "../text/decode.ts";
import { CommandError, describeSystemError, errorCode } from "./errors.ts";
import type { Terminal } from "./terminal.ts";

type Message = Pick<Diagnostic, "line" | "column" | "severity" | "code" | "message">;

export function nameOf(path: string | undefined): string {
  return path ?? "<stdin>";
}

export function reportDiagnostic(
  each: Message,
  path: string | undefined,
  terminal: Terminal,
): void {
  const { line, column, severity, code } = each;
  const message = each.message.replace(/\n +/g, " ");
  terminal.report(`${nameOf(path)}:${line}:${column} - ${severity} ${code}: ${message}`);
}

/** `undefined` if the input is refused, which is reported. It throws if nothing can be read. */
export async function readInput(
  path: string | undefined,
  terminal: Terminal,
): Promise<string | undefined> {
  const source = await decodeInput(path, terminal);
  const report = (severity: Message["severity"], code: string, message: string): void =>
    reportDiagnostic({ line: 1, column: 1, severity, code, message }, path, terminal);
  if (!source.ok) return void report("error", source.code, source.message);
  if (source.notice) report("notice", "guessed-encoding", source.notice);
  return source.text;
}

async function decodeInput(path: string | undefined, terminal: Terminal): Promise<DecodeResult> {
  try {
    return path === undefined ? await readStream(terminal.input()) : readSourceFile(path);
  } catch (error) {
    const cause =
      errorCode(error) === "EISDIR"
        ? "it is a folder. Name the files in it"
        : describeSystemError(error);
    throw new CommandError(`Cannot read ${path ?? "standard input"}: ${cause}.`);
  }
}

async function readStream(stream: AsyncIterable<Uint8Array>): Promise<DecodeResult> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > MAX_SOURCE_BYTES) break;
  }
  return decodeSource(Buffer.concat(chunks));
}
