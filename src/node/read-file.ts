import { closeSync, openSync, readSync } from "node:fs";
import { MAX_SOURCE_BYTES } from "../generator/base/model/limits.ts";
import { decodeSource, type DecodeResult } from "../text/decode.ts";

/** Reads no further than the size limit, so a huge or endless file is refused at once. */
export function readSourceFile(path: string): DecodeResult {
  const descriptor = openSync(path, "r");
  try {
    const buffer = Buffer.allocUnsafe(MAX_SOURCE_BYTES + 1);
    let length = 0;
    let count: number;
    do {
      count = readSync(descriptor, buffer, length, buffer.length - length, null);
      length += count;
    } while (count > 0 && length < buffer.length);
    return decodeSource(buffer.subarray(0, length));
  } finally {
    closeSync(descriptor);
  }
}
