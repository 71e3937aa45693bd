import { createSystem, createVirtualLanguageServiceHost } from "@typescript/vfs";
import ts from "typescript";
import { DEFINITION_OPTIONS, scriptKindOf } from "../generator/1-load/compiler-options.ts";
import { BUNDLED_LIBRARIES, COMMON_GLOBALS_PATH, DOM_LIBRARY } from "./libraries.ts";
import { needsDom } from "./needs-dom.ts";
import type { FileChange } from "./protocol.ts";

const OPTIONS: ts.CompilerOptions = {
  ...DEFINITION_OPTIONS,
  allowImportingTsExtensions: true,
  noEmit: true,
};
const DOM_OPTIONS: ts.CompilerOptions = { ...OPTIONS, lib: [...(OPTIONS.lib ?? []), DOM_LIBRARY] };

/** What a request is answered from. */
export interface OpenFile {
  readonly service: ts.LanguageService;
  readonly program: ts.Program;
  readonly file: ts.SourceFile;
}

/** The files in memory and the one language service that reads them. */
export class Workspace {
  readonly #texts = new Map(BUNDLED_LIBRARIES);
  /** The version of each of the user's files. */
  readonly #versions = new Map<string, number>();
  readonly #kinds = new Map<string, ts.ScriptKind>();
  readonly #service: ts.LanguageService;
  readonly #loadDom: () => Promise<string>;
  #version = 0;
  #withDom = false;

  constructor(loadDom: () => Promise<string>) {
    this.#loadDom = loadDom;
    const system = createSystem(this.#texts);
    // The stock host parses each new text twice and takes an empty file for a missing one.
    this.#service = ts.createLanguageService({
      ...createVirtualLanguageServiceHost(system, [], OPTIONS, ts).languageServiceHost,
      getCompilationSettings: () => (this.#withDom ? DOM_OPTIONS : OPTIONS),
      getProjectVersion: () => `${this.#version} ${this.#withDom}`,
      getScriptFileNames: () => [
        ...(this.#withDom ? [] : [COMMON_GLOBALS_PATH]),
        ...this.#versions.keys(),
      ],
      getScriptVersion: (path) => String(this.#versions.get(path) ?? 0),
      getScriptKind: (path) => this.#kinds.get(path) ?? ts.ScriptKind.Unknown,
      getScriptSnapshot: (path) => {
        const text = this.#texts.get(path);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
    });
  }

  async update(changes: readonly FileChange[]): Promise<void> {
    if (changes.length === 0) return;
    this.#version++;
    for (const [path, text] of changes) {
      if (text === undefined) {
        this.#texts.delete(path);
        this.#versions.delete(path);
        this.#kinds.delete(path);
      } else {
        this.#texts.set(path, text);
        this.#versions.set(path, this.#version);
        this.#kinds.set(path, scriptKindOf(text));
      }
    }
    const wanted = [...this.#versions.keys()].some((path) => {
      const { program, file } = this.open(path);
      return needsDom(program, file);
    });
    this.#withDom = wanted && (await this.#fetchDom());
  }

  open(path: string): OpenFile {
    const program = this.#service.getProgram();
    const file = program?.getSourceFile(path);
    if (!program || !file) throw new Error(`There is no TypeScript file at ${path}.`);
    return { service: this.#service, program, file };
  }

  async #fetchDom(): Promise<boolean> {
    const path = `/${DOM_LIBRARY}`;
    try {
      if (!this.#texts.has(path)) this.#texts.set(path, await this.#loadDom());
      return true;
    } catch {
      // Offline, the browser's globals are reported as unknown names and all else still works.
      return false;
    }
  }
}
