import { MAX_SOURCE_BYTES } from "../../generator/limits.ts";
import { readSourceFile } from "../../node/read-file.ts";
import { decodeSource, type DecodeResult } from "../../text/decode.ts";
import { CommandError, describeSystemError, errorCode } from "../errors.ts";
import type { Terminal } from "../terminal.ts";

/** Reads a file, or standard input when there is no `path`. */
export async function readInput(
  path: string | undefined,
  terminal: Terminal,
): Promise<DecodeResult> {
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
