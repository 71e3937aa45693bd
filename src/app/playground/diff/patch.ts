/** A patch for `git apply`. Git compares bytes, so the diff is made of a character for each byte. */
import type { Original } from "../folder/read-files.ts";
import { asOnDisk } from "./as-on-disk.ts";
import type { ChangedFile } from "./changed-files.ts";
import { hunksBetween } from "./hunks.ts";

/** A file without an original is taken to be UTF-8 with LF line ends. */
export function patchOf(
  files: readonly ChangedFile[],
  originals: ReadonlyMap<string, Original> = new Map(),
): Uint8Array<ArrayBuffer> {
  const patches = files.map((file) => filePatch(file, originals.get(file.name)));
  // Git would take the head of the next file for the rest of an empty one's.
  const isOfEmptyFile = (each: string): number => Number(each.startsWith("diff"));
  const patch = patches.sort((a, b) => isOfEmptyFile(a) - isOfEmptyFile(b)).join("");
  return Uint8Array.from(patch, (character) => character.charCodeAt(0));
}

function filePatch({ name, before, after }: ChangedFile, original: Original | undefined): string {
  const old = original ? characters(original.bytes) : utf8(before ?? "");
  const now = original && after ? characters(asOnDisk(after, original)) : utf8(after ?? "");
  const hunks = hunksBetween(old, now);
  if (hunks.length === 0 && before !== undefined && after !== undefined) return "";
  const [from, to] = [quoted(`a/${name}`), quoted(`b/${name}`)];
  const range = (start: number, count: number): string =>
    `${count === 0 ? start - 1 : start},${count}`;
  // With a `diff --git` line, paths would count from the top of the repository, not from the opened folder.
  const isEmptyFile = hunks.length === 0;
  const head = isEmptyFile
    ? [`diff --git ${from} ${to}`, `${before === undefined ? "new" : "deleted"} file mode 100644`]
    : [
        `--- ${before === undefined ? "/dev/null" : from}`,
        `+++ ${after === undefined ? "/dev/null" : to}`,
      ];
  const body = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
    ...lines,
  ]);
  return `${[...head, ...body].join("\n")}\n`;
}

function quoted(path: string): string {
  return utf8(/[\s"]/.test(path) ? JSON.stringify(path) : path);
}

function utf8(text: string): string {
  return characters(new TextEncoder().encode(text));
}

function characters(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}
