/**
 * Converts between the class's own ids and those of each version of InfiniteEnumFlags. One text can
 * mean different sets in different versions, so the format is never guessed.
 */
import { deflateSync, inflateSync } from "fflate";
import { MAX_BIT } from "../../../generator/base/model/limits.ts";
import { fromBase64, toBase64, toBase64Url } from "../../../text/base64.ts";
import { TOO_WIDE } from "../bit-text.ts";
import type { Reading } from "../class/answers.ts";

/** Links hold these ids. */
export const ID_FORMATS = [
  { id: "enumsmith", label: "toId(), InfiniteEnumFlags 0.5" },
  { id: "ief-0.6", label: "InfiniteEnumFlags 0.6" },
  { id: "ief-0.3", label: "InfiniteEnumFlags 0.3 and 0.4" },
] as const;

export type IdFormat = (typeof ID_FORMATS)[number]["id"];

const MAX_BYTES = (MAX_BIT + 1) / 8;

/** Gives the id that `fromId` reads. */
export function toClassId(text: string, format: IdFormat): Reading<string> {
  const compact = text.replace(/\s/g, "").replace(/^(["'])(.*)\1$/, "$2");
  if (compact === "" || (compact === "0" && format !== "ief-0.3")) return { value: "0" };
  if (compact.length > 2 * MAX_BYTES) return { problem: TOO_WIDE };
  const digits = compact.replace(/={1,2}$/, "");
  const stray = /[^\w+/-]/u.exec(digits)?.[0];
  if (stray) return { problem: `An id has no “${stray}”.` };
  if (digits.length % 4 === 1)
    return { problem: "This id is cut short, or has a character too many." };

  const read = decode(fromBase64(digits), format);
  if (read.problem !== undefined) return read;
  const bytes = read.value.subarray(0, read.value.findLastIndex(Boolean) + 1);
  if (bytes.length > MAX_BYTES) return { problem: TOO_WIDE };
  return { value: toBase64Url(bytes) || "0" };
}

/** Takes what `toId` wrote. */
export function fromClassId(id: string, format: IdFormat): string {
  const bytes = id === "0" ? new Uint8Array() : fromBase64(id);
  if (format === "ief-0.3") return toBase64(deflateSync(bytes));
  if (format === "enumsmith" || id === "0") return id;
  const sparse = writeSparse(bytes);
  return toBase64Url(sparse.length <= bytes.length ? sparse : [0, ...bytes]);
}

function decode(bytes: Uint8Array, format: IdFormat): Reading<Uint8Array> {
  if (format === "enumsmith") return { value: bytes };
  if (format === "ief-0.6") return bytes[0] ? readSparse(bytes) : { value: bytes.subarray(1) };
  try {
    return { value: inflateSync(bytes) };
  } catch {
    return { problem: "This is not a 0.3 or 0.4 id: it does not inflate. Try another format." };
  }
}

/** LEB128 numbers: the count, then the gap before each bit. */
function writeSparse(bytes: Uint8Array): number[] {
  const gaps: number[] = [];
  for (let bit = 0, previous = -1; bit < bytes.length * 8; bit++) {
    if (!(bytes[bit >> 3]! & (1 << (bit & 7)))) continue;
    gaps.push(bit - previous - 1);
    previous = bit;
  }
  const leb128 = (number: number): number[] =>
    number < 0x80 ? [number] : [(number & 0x7f) | 0x80, ...leb128(number >> 7)];
  return [gaps.length, ...gaps].flatMap(leb128);
}

function readSparse(encoded: Uint8Array): Reading<Uint8Array> {
  const numbers: number[] = [];
  let [number, scale] = [0, 1];
  for (const byte of encoded) {
    number += (byte & 0x7f) * scale;
    scale *= 0x80;
    if (byte & 0x80) continue;
    numbers.push(number);
    [number, scale] = [0, 1];
  }
  const [count, ...gaps] = numbers;
  if (scale !== 1 || count !== gaps.length || !numbers.every(Number.isFinite))
    return { problem: "This is not a 0.6 id: its count of flags is wrong. Try another format." };
  const bytes = new Uint8Array(MAX_BYTES);
  let bit = -1;
  for (const gap of gaps) {
    bit += gap + 1;
    if (bit > MAX_BIT) return { problem: TOO_WIDE };
    bytes[bit >> 3]! |= 1 << (bit & 7);
  }
  return { value: bytes };
}
