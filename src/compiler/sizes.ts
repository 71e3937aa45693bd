import { MAX_PROJECT_BYTES, MAX_SOURCE_BYTES } from "../generator/base/model/limits.ts";
import { partsOf } from "../text/parts.ts";
import { CompilerError } from "./compiler-error.ts";
import { fileNameOf } from "./workspace-paths.ts";

/** From this many characters on, generating a project takes long enough to be felt. */
const LARGE_PROJECT = 50_000;

export function isLargeProject(text: string): boolean {
  return text.length > LARGE_PROJECT && partsOf(text) !== undefined;
}

/** Why a text is too large to compile, if it is. */
export function sizeError(path: string, text: string): CompilerError | undefined {
  const limit = isLargeProject(text) ? MAX_PROJECT_BYTES : MAX_SOURCE_BYTES;
  if (!exceeds(text, limit)) return undefined;
  return new CompilerError(
    "too-large",
    `${fileNameOf(path)} is larger than the limit of ${limit / 1024 / 1024} MB. Keep only the enums and the code that uses them.`,
  );
}

function exceeds(text: string, bytes: number): boolean {
  // A UTF-16 unit takes one to three bytes in UTF-8, so most texts need no encoding.
  if (text.length > bytes) return true;
  if (text.length * 3 <= bytes) return false;
  return new TextEncoder().encode(text).length > bytes;
}
