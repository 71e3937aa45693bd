/** Writes the new texts of a project, or prints them as a diff. */
import type { Texts } from "../../generator/1-load/project.ts";
import type { DiskProject } from "../../node/project/disk-project.ts";
import { shownPath } from "../../node/project/error.ts";
import type { SourceText } from "../../node/project/source-text.ts";
import type { Terminal } from "../terminal.ts";
import { baseOf, patchOf } from "./patch.ts";
import { writeFiles } from "./write-files.ts";

export interface Delivery {
  readonly write: boolean;
  /** Standard output is taken, and gets no diff. */
  readonly json: boolean;
}

export interface NewText {
  readonly path: string;
  /** The file as it was read. For a new file it is empty, and tells only the encoding. */
  readonly source: SourceText;
  /** `undefined` deletes the file. */
  readonly text: string | undefined;
  readonly isNew?: boolean;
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
  const files = [...texts].map(([path, text]) => ({ path, text, source: project.sourceOf(path) }));
  return deliverFiles(files, project.root, request, terminal);
}

export function deliverFiles(
  files: readonly NewText[],
  root: string,
  request: Delivery,
  terminal: Terminal,
): string[] {
  const notes: string[] = [];
  const changes = files.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  if (request.write) {
    writeFiles(
      changes.map(({ path, text, source, isNew }) => ({
        path,
        before: isNew ? undefined : source.encode(source.text),
        after: text === undefined ? undefined : source.encode(text),
      })),
    );
  } else if (!request.json) {
    const paths = changes.map(({ path }) => path);
    const base = baseOf(paths, root);
    for (const { path, text, source, isNew } of changes) {
      const [before, after] = [isNew ? undefined : source.text, text].map((each) =>
        each === undefined ? undefined : source.mark + each,
      );
      terminal.print(patchOf(path, base, before, after));
      if (!source.isUtf8) notes.push(`note: ${shownPath(path)}:1: ${NOT_UTF8}`);
    }
    if (shownPath(base))
      notes.push(`note: the diff reaches outside this folder, so apply it in ${shownPath(base)}`);
  }
  return notes;
}

export function closingWords({ size }: Pick<Texts, "size">, { write }: Delivery): string {
  const files = `${size} ${size === 1 ? "file" : "files"}`;
  if (size === 0) return "Nothing to change.";
  return write ? `Wrote ${files}.` : `Run again with --write to change ${files}.`;
}
