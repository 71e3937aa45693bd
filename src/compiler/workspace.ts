import { splitFiles } from "../text/joined-text.ts";
import { FileSet, Libraries, type OpenFile } from "./file-set.ts";
import { ProjectFiles } from "./project/project-files.ts";
import type { FileChange } from "./protocol.ts";
import { fileNameOf, folderOf, wholePathOf } from "./workspace-paths.ts";

export type { OpenFile };

/** The texts in memory. One that holds several files is a project, with a service of its own. */
export class Workspace {
  readonly #texts = new Map<string, string>();
  readonly #projects = new Map<string, ProjectFiles>();
  readonly #libraries: Libraries;
  readonly #plain: FileSet;
  readonly progress: (step: string) => void;
  readonly draft: (code: string) => void;

  constructor(
    loadDom: () => Promise<string>,
    progress: (step: string) => void = () => undefined,
    draft: (code: string) => void = () => undefined,
  ) {
    this.#libraries = new Libraries(loadDom);
    this.#plain = new FileSet(this.#libraries);
    this.progress = progress;
    this.draft = draft;
  }

  async update(changes: readonly FileChange[]): Promise<void> {
    if (changes.length === 0) return;
    for (const [path, text] of changes) {
      const parts = text === undefined ? undefined : splitFiles(text);
      if (text === undefined || parts) this.#texts.delete(path);
      else this.#texts.set(path, text);
      if (text !== undefined && parts) {
        const project = this.#projects.get(path) ?? new ProjectFiles(path, this.#libraries);
        project.setText(text, parts);
        this.#projects.set(path, project);
      } else {
        this.#projects.get(path)?.dispose();
        this.#projects.delete(path);
      }
    }
    await this.#plain.replace(this.#texts);
  }

  open(path: string): OpenFile {
    return this.#plain.open(path);
  }

  /** The project that a path is the whole of, or a file of. */
  projectAt(path: string): ProjectFiles | undefined {
    return this.#projects.get(wholePathOf(path));
  }

  /** The project beside a plain file that the file imports from, as Try it does from the output. */
  projectImportedBy(path: string): { project: ProjectFiles; text: string } | undefined {
    const text = this.#texts.get(path) ?? "";
    for (const [whole, project] of this.#projects) {
      const specifier = `./${fileNameOf(whole).replace(/\.ts$/, "")}`;
      if (folderOf(whole) === folderOf(path) && text.includes(specifier)) return { project, text };
    }
    return undefined;
  }
}
