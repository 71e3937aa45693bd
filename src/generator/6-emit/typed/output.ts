import { joined, type Code } from "../../base/model/code.ts";

/** One of the files of a target whose language says what they are called. */
export interface OutputFile {
  /** From the root of the sources. */
  readonly path: string;
  readonly code: Code;
}

/** Several files are one text, with a `// @filename:` line above each. */
export function inOneText(files: readonly OutputFile[]): Code {
  if (files.length === 1) return files[0]!.code;
  return joined(
    files.map(({ path, code }) => [`// @filename: ${path}\n`, code]),
    "\n",
  );
}
