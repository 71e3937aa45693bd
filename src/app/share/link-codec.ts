import { deflateSync, Inflate } from "fflate";
import { MAX_SOURCE_BYTES } from "../../generator/base/model/limits.ts";
import { fromBase64, toBase64Url } from "../../text/base64.ts";
import { crc32 } from "./crc32.ts";
import { parseJson } from "./state-format.ts";

export type LinkProblem =
  | { readonly cause: "truncated" | "corrupt" | "oversized" }
  | { readonly cause: "newer"; readonly version: number }
  | { readonly cause: "unknown-example"; readonly id: string };

export type Decoded =
  | { readonly data: unknown; readonly version: number; readonly problem?: undefined }
  | { readonly problem: LinkProblem };

/** Deflate expands about a thousandfold at most, so one step overshoots the limit by 1 MB at most. */
const INFLATE_STEP_BYTES = 1024;

/** More than the base64 of the largest state, even if that does not compress at all. */
const MAX_CODE_LENGTH = MAX_SOURCE_BYTES * 1.5;

export function checksum(text: string): string {
  return crc32(new TextEncoder().encode(text)).toString(16).padStart(8, "0");
}

/** Gives `undefined` as soon as the text passes the limit. Throws if the bytes are not valid. */
function inflateText(bytes: Uint8Array): string | undefined {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  const inflater = new Inflate((chunk, isLast) => {
    size += chunk.length;
    text += decoder.decode(chunk, { stream: !isLast });
  });
  for (let start = 0; start < bytes.length; start += INFLATE_STEP_BYTES) {
    const end = start + INFLATE_STEP_BYTES;
    inflater.push(bytes.subarray(start, end), end >= bytes.length);
    if (size > MAX_SOURCE_BYTES) return undefined;
  }
  return text;
}

/**
 * Writes `version.length.payload.checksum`, or `undefined` if the data is too large to be read
 * back. JSON escapes lone surrogates, so they survive UTF-8. The checksum comes last because a
 * payload can end in `-` or `_`, which chat apps leave out of a link.
 */
export function encodeLink(data: unknown, version: number): string | undefined {
  const bytes = new TextEncoder().encode(JSON.stringify(data));
  if (bytes.length > MAX_SOURCE_BYTES) return undefined;
  const payload = toBase64Url(deflateSync(bytes, { level: 9 }));
  return `${version}.${payload.length}.${payload}.${checksum(payload)}`;
}

/** Reads what `encodeLink` wrote under `newestVersion` or earlier. Never throws. */
export function decodeLink(text: string, newestVersion: number): Decoded {
  const refuse = (cause: "truncated" | "corrupt" | "oversized"): Decoded => ({
    problem: { cause },
  });
  if (text.length > MAX_CODE_LENGTH) return refuse("oversized");
  // Mail programs wrap long lines, and Markdown escapes underscores.
  const code = text.replace(/[\s\\\u00ad\u200b]/g, "");

  const version = Number(/^([1-9]\d{0,5})\./.exec(code)?.[1]);
  if (version > newestVersion) return { problem: { cause: "newer", version } };
  if (/^(\d+(\.\d*)?)?$/.test(code)) return refuse("truncated");
  const fields = /^\d+\.(\d+)\.([\w-]*)(?:\.([\da-f]{0,8}))?/.exec(code);
  if (!fields || Number.isNaN(version)) return refuse("corrupt");

  const [read, length, payload = "", sum = ""] = fields;
  if (sum.length < 8) {
    const isPrefix = read === code && payload.length <= Number(length);
    return refuse(isPrefix ? "truncated" : "corrupt");
  }
  if (payload.length < Number(length)) return refuse("truncated");
  if (payload.length > Number(length) || sum !== checksum(payload)) return refuse("corrupt");

  try {
    const json = inflateText(fromBase64(payload));
    if (json === undefined) return refuse("oversized");
    const data = parseJson(json);
    return data === undefined ? refuse("corrupt") : { data, version };
  } catch {
    return refuse("corrupt");
  }
}
