import { MAX_SOURCE_BYTES } from "../generator/base/model/limits.ts";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

export interface DecodedSource {
  readonly ok: true;
  /** Without a byte-order mark, and with every line end as LF. */
  readonly text: string;
  readonly encoding: Encoding;
  /** Set when the encoding is a guess that the user should check. */
  readonly notice: string | undefined;
}

export interface RefusedSource {
  readonly ok: false;
  readonly code: "source-too-large" | "not-text" | "bad-encoding";
  readonly message: string;
}

export type DecodeResult = DecodedSource | RefusedSource;

export const TOO_LARGE: RefusedSource = {
  ok: false,
  code: "source-too-large",
  message: `The file is larger than the limit of ${MAX_SOURCE_BYTES / 1024 / 1024} MB. Move the enum to a smaller file.`,
};

const NOT_TEXT: RefusedSource = {
  ok: false,
  code: "not-text",
  message: "The file holds binary data, not source code.",
};

/** Bytes 0x80 to 0x9F. Node 20's `TextDecoder` reads them as Latin-1 control characters. */
const WINDOWS_1252_HIGH = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** How much of the start of a file is sampled to tell its kind. */
const SAMPLE_LENGTH = 4096;

/** Reads a source file however an editor saved it, or says why it cannot be read. */
export function decodeSource(bytes: Uint8Array): DecodeResult {
  if (bytes.length > MAX_SOURCE_BYTES) return TOO_LARGE;
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    return badEncoding("The file is saved as UTF-32.");
  }

  const marked = markedEncoding(bytes);
  const encoding = marked ?? unmarkedUtf16(bytes) ?? "utf-8";
  const text = decodeStrictly(bytes, encoding);
  if (text !== undefined) return accept(text, encoding);
  const lossy = normalise(new TextDecoder(encoding).decode(bytes));
  const line = lineOf(lossy, lossy.indexOf("\ufffd"));
  if (marked) {
    return badEncoding(`The file is marked as ${marked.toUpperCase()}, but line ${line} is not.`);
  }
  if (encoding !== "utf-8" || looksBinary(lossy)) return NOT_TEXT;
  // Windows-1252 is valid UTF-8 only by rare accident. In a mixture, either reading would garble.
  const count = (pattern: RegExp): number => lossy.match(pattern)?.length ?? 0;
  if (count(/[^\p{ASCII}\ufffd]/gu) >= count(/\ufffd/g)) {
    return badEncoding(`Part of the file reads as UTF-8, but line ${line} does not.`);
  }
  return accept(decodeWindows1252(bytes), "windows-1252");
}

function accept(raw: string, encoding: Encoding): DecodeResult {
  if (looksBinary(raw)) return NOT_TEXT;
  const text = normalise(raw);
  if (encoding !== "windows-1252") return { ok: true, text, encoding, notice: undefined };
  const line = lineOf(text, text.search(/\P{ASCII}/u));
  const notice = `The file is not UTF-8, so it was read as Windows-1252. If the text on line ${line} comes out wrong, save the file as UTF-8.`;
  return { ok: true, text, encoding, notice };
}

function badEncoding(cause: string): RefusedSource {
  return { ok: false, code: "bad-encoding", message: `${cause} Save it as UTF-8.` };
}

function startsWith(bytes: Uint8Array, ...prefix: number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

function markedEncoding(bytes: Uint8Array): Encoding | undefined {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return "utf-8";
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  return undefined;
}

/** Code in any script has much ASCII, which in UTF-16 puts zeros on one side of the byte pairs. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const pairs = Math.min(bytes.length, SAMPLE_LENGTH) >> 1;
  let lean = 0;
  for (let pair = 0; pair < pairs; pair++) {
    if (bytes[2 * pair] === 0) lean--;
    if (bytes[2 * pair + 1] === 0) lean++;
  }
  if (Math.abs(lean) <= Math.max(1, pairs / 10)) return undefined;
  return lean > 0 ? "utf-16le" : "utf-16be";
}

function decodeStrictly(bytes: Uint8Array, encoding: Encoding): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder("windows-1252")
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (character) =>
      WINDOWS_1252_HIGH.charAt(character.charCodeAt(0) - 0x80),
    );
}

/** A string literal may hold the odd control character, but never a NUL or a crowd of them. */
function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controls = sample.match(/(?![\t-\r])\p{Cc}/gu)?.length ?? 0;
  return text.includes("\0") || controls > Math.max(8, sample.length / 20);
}

function normalise(text: string): string {
  return text.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n");
}

function lineOf(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}
