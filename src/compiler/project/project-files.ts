import type ts from "typescript";
import type { Part } from "../../text/joined-text.ts";
import { isTypeScript } from "../../text/parts.ts";
import { FileSet, type Libraries, type OpenFile } from "../file-set.ts";
import { folderOf, partPath } from "../workspace-paths.ts";
import { Layout } from "./layout.ts";

/** One version of a project's text. */
export interface Snapshot {
  /** The path of the whole text. */
  readonly path: string;
  readonly text: string;
  readonly all: readonly Part[];
  /** By `partPath`. Of two files with one name, the first. */
  readonly parts: ReadonlyMap<string, Part>;
}

/** A snapshot with the compiler's view of it. */
export interface OpenProject extends Snapshot {
  readonly layout: Layout;
  readonly program: ts.Program;
  open(path: string): OpenFile;
}

/** A text of several files. Nothing is parsed until a request needs it. */
export class ProjectFiles {
  readonly #libraries: Libraries;
  #snapshot: Snapshot;
  #apart: { readonly key: string; readonly layout: Layout; readonly files: FileSet } | undefined;
  #asOne: FileSet | undefined;

  constructor(path: string, libraries: Libraries) {
    this.#libraries = libraries;
    this.#snapshot = { path, text: "", all: [], parts: new Map() };
  }

  get snapshot(): Snapshot {
    return this.#snapshot;
  }

  setText(text: string, all: readonly Part[]): void {
    const { path } = this.#snapshot;
    const parts = new Map<string, Part>();
    for (const part of all) {
      const own = partPath(path, part.name);
      if (!parts.has(own)) parts.set(own, part);
    }
    this.#snapshot = { path, text, all, parts };
  }

  /** The whole text as one file, which is how the generator takes it. */
  async openAsOne(): Promise<OpenFile> {
    const { path, text } = this.#snapshot;
    this.#asOne ??= new FileSet(this.#libraries);
    await this.#asOne.replace(new Map([[path, text]]));
    return this.#asOne.open(path);
  }

  /** A `visitor` is a file outside. For it, the path of the whole text exports what any file does. */
  async open(visitor?: readonly [path: string, text: string]): Promise<OpenProject> {
    const snapshot = this.#snapshot;
    const texts = new Map(Array.from(snapshot.parts, ([path, { text }]) => [path, text]));
    if (visitor)
      texts.set(snapshot.path, barrelOf(snapshot.path, [...texts.keys()])).set(...visitor);
    const key = Array.from(texts, ([path, text]) =>
      path.endsWith(".json") ? path + text : path,
    ).join("\n");
    if (this.#apart?.key !== key) {
      this.#apart?.files.dispose();
      const layout = new Layout(texts);
      this.#apart = { key, layout, files: new FileSet(this.#libraries, layout) };
    }
    const { layout, files } = this.#apart;
    await files.replace(new Map([...texts].filter(([path]) => /\.([cm]?tsx?|json)$/.test(path))));
    return { ...snapshot, layout, program: files.program, open: (path) => files.open(path) };
  }

  dispose(): void {
    this.#apart?.files.dispose();
    this.#asOne?.dispose();
  }
}

export function isModule(path: string): boolean {
  return isTypeScript(path) && !/\.d\.[cm]?ts$/.test(path);
}

/** A module at `path` that runs each of the others and hands on its exports. */
export function barrelOf(path: string, others: readonly string[]): string {
  return others
    .filter(isModule)
    .map((each) => `export * from ${JSON.stringify(`./${each.slice(folderOf(path).length)}`)};\n`)
    .join("");
}
