/** Reads files into one text, and keeps what a patch needs to give them back as they were. */
import {
  MAX_PROJECT_BYTES,
  MAX_PROJECT_FILES,
  MAX_SOURCE_BYTES,
} from "../../../generator/base/model/limits.ts";
import { languageOfFile } from "../../../importers/languages.ts";
import { decodeSource, type Encoding } from "../../../text/decode.ts";
import { joinFiles, splitFiles, type NamedText } from "../../../text/joined-text.ts";
import { isTypeScript, isValidName } from "../../../text/parts.ts";
import type { Found } from "./choose-files.ts";

/** A file as it is on disk. */
export interface Original {
  readonly bytes: Uint8Array;
  readonly encoding: Encoding;
}

export interface LeftOut {
  readonly path: string;
  readonly reason: string;
}

export interface ReadFiles {
  readonly text: string;
  readonly originals: ReadonlyMap<string, Original>;
  readonly leftOut: readonly LeftOut[];
}

const FILES_AT_ONCE = 32;
const MB = 1024 * 1024;

/** Throws an error for the user if there is too much or nothing to read, and the signal's if it aborts. */
export async function readFiles(
  files: readonly Found[],
  signal: AbortSignal,
  onProgress: (done: number) => void,
): Promise<ReadFiles> {
  refuseTooMuch(files);
  const texts: NamedText[] = [];
  const originals = new Map<string, Original>();
  const leftOut: LeftOut[] = [];
  for (let done = 0; done < files.length; done += FILES_AT_ONCE) {
    onProgress(done);
    const batch = files.slice(done, done + FILES_AT_ONCE);
    const results = await Promise.all(batch.map(readOne));
    signal.throwIfAborted();
    results.forEach((result, at) => {
      const { path } = batch[at]!;
      if (typeof result === "string") leftOut.push({ path, reason: result });
      else if (originals.has(path)) leftOut.push({ path, reason: "Another file has this name." });
      else {
        texts.push({ name: path, text: result.text });
        originals.set(path, result);
      }
    });
  }
  if (!texts.some(({ name }) => isTypeScript(name) || languageOfFile(name)))
    throw new Error(
      leftOut[0]
        ? `${leftOut[0].path}: ${leftOut[0].reason}`
        : "It has no TypeScript files, and no C#, Java or Kotlin.",
    );
  return { text: joinFiles(texts), originals, leftOut };
}

function refuseTooMuch(files: readonly Found[]): void {
  const advice = "Open one package of it, or use the command line.";
  const count = (number: number): string => number.toLocaleString("en");
  if (files.length > MAX_PROJECT_FILES)
    throw new Error(
      `It has ${count(files.length)} source files, and the limit is ${count(MAX_PROJECT_FILES)}. ${advice}`,
    );
  const bytes = files.reduce(
    (sum, { path, file: { size } }) =>
      sum + (size > MAX_SOURCE_BYTES ? 0 : size + path.length + 16),
    0,
  );
  if (bytes > MAX_PROJECT_BYTES)
    throw new Error(
      `It has ${Math.ceil(bytes / MB)} MB of source, and the limit is ${MAX_PROJECT_BYTES / MB} MB. ${advice}`,
    );
}

/** The file, or why it is left out. */
async function readOne({ path, file }: Found): Promise<(Original & { text: string }) | string> {
  if (!isValidName(path) || path !== path.trim() || path.includes("\\"))
    return "Its name cannot be written as a path.";
  if (file.size > MAX_SOURCE_BYTES) return `It is larger than ${MAX_SOURCE_BYTES / MB} MB.`;
  const buffer = await file.arrayBuffer().catch(() => undefined);
  if (!buffer) return "The browser may not read it.";
  const bytes = new Uint8Array(buffer);
  const decoded = decodeSource(bytes);
  if (!decoded.ok) return decoded.message;
  if (splitFiles(decoded.text)) return "It has a // @filename: line of its own.";
  return { bytes, encoding: decoded.encoding, text: decoded.text };
}
