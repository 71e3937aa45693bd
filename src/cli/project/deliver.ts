/** Writes the new texts of a project, or prints them as a diff. */
import type { Texts } from "../../generator/1-load/project.ts";
import type { DiskProject } from "../../node/project/disk-project.ts";
import { shownPath } from "../../node/project/error.ts";
import type { Terminal } from "../terminal.ts";
import { baseOf, patchOf } from "./patch.ts";
import { writeFiles } from "./write-files.ts";

export interface Delivery {
  readonly write: boolean;
  /** Standard output is taken, and gets no diff. */
  readonly json: boolean;
}

const NOT_UTF8 =
  "this file is not UTF-8, so `git apply` will refuse its diff. --write keeps its encoding";

/** Gives the notes that go with the diff. */
export function deliver(
  texts: Texts,
  project: DiskProject,
  request: Delivery,
  terminal: Terminal,
): string[] {
  const notes: string[] = [];
  const changes = [...texts]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([path, text]) => ({ path, text, source: project.sourceOf(path) }));
  if (request.write) {
    writeFiles(
      changes.map(({ path, text, source }) => ({
        path,
        before: source.encode(source.text),
        after: source.encode(text),
      })),
    );
  } else if (!request.json) {
    const base = baseOf([...texts.keys()], project.root);
    for (const { path, text, source } of changes) {
      terminal.print(patchOf(path, base, source, text));
      if (!source.isUtf8) notes.push(`note: ${shownPath(path)}:1: ${NOT_UTF8}`);
    }
    if (shownPath(base))
      notes.push(`note: the diff reaches outside this folder, so apply it in ${shownPath(base)}`);
  }
  return notes;
}

export function closingWords({ size }: Texts, { write }: Delivery): string {
  const files = `${size} ${size === 1 ? "file" : "files"}`;
  if (size === 0) return "Nothing to change.";
  return write ? `Wrote ${files}.` : `Run again with --write to change ${files}.`;
}
