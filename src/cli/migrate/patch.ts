/** A file's change as a unified diff, for `git apply`. */
import { realpathSync } from "node:fs";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { shownPath } from "./report-text.ts";
import type { SourceText } from "./source-text.ts";

export function patchOf(path: string, { mark, text: old }: SourceText, text: string): string {
  // Git holds a link as a link, so the diff names the file behind it.
  const name = shownPath(realpathSync(path));
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  const [from, to] = [`a/${name}`, `b/${name}`];
  return createTwoFilesPatch(from, to, mark + old, mark + text, undefined, undefined, options);
}
