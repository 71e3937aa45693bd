import { createSystem, createVirtualLanguageServiceHost } from "@typescript/vfs";
import ts from "typescript";
import { DEFINITION_OPTIONS, scriptKindOf } from "../generator/1-load/compiler-options.ts";
import { BUNDLED_LIBRARIES, COMMON_GLOBALS_PATH, DOM_LIBRARY } from "./libraries.ts";
import { needsDom } from "./needs-dom.ts";

export const OPTIONS: ts.CompilerOptions = {
  ...DEFINITION_OPTIONS,
  allowImportingTsExtensions: true,
  noEmit: true,
};

/** What a request is answered from. */
export interface OpenFile {
  readonly service: ts.LanguageService;
  readonly program: ts.Program;
  readonly file: ts.SourceFile;
}

/** How the files of a project are compiled. Their names say which of them hold JSX. */
export interface Settings {
  readonly options: ts.CompilerOptions;
  resolve(specifier: string, importer: string): ts.ResolvedModuleWithFailedLookupLocations;
}

/** What all the file sets of a worker share, so that a library is fetched and parsed once. */
export class Libraries {
  readonly texts: Map<string, string> = new Map(BUNDLED_LIBRARIES);
  readonly registry: ts.DocumentRegistry = ts.createDocumentRegistry(true);
  readonly #loadDom: () => Promise<string>;

  constructor(loadDom: () => Promise<string>) {
    this.#loadDom = loadDom;
  }

  async fetchDom(): Promise<boolean> {
    const path = `/${DOM_LIBRARY}`;
    try {
      if (!this.texts.has(path)) this.texts.set(path, await this.#loadDom());
      return true;
    } catch {
      // Offline, the browser's globals are reported as unknown names and all else still works.
      return false;
    }
  }
}

interface Entry {
  readonly text: string;
  readonly version: number;
  readonly kind: ts.ScriptKind;
}

/** The registry is shared, so no two texts may have one version, even in different sets. */
let lastVersion = 0;

/** Files in memory, and the language service that reads them. */
export class FileSet {
  readonly #libraries: Libraries;
  readonly #settings: Settings | undefined;
  readonly #service: ts.LanguageService;
  #entries: ReadonlyMap<string, Entry> = new Map();
  #version = 0;
  #withDom = false;

  constructor(libraries: Libraries, settings?: Settings) {
    this.#libraries = libraries;
    this.#settings = settings;
    const options = settings?.options ?? OPTIONS;
    const withDom = { ...options, lib: [...(options.lib ?? []), DOM_LIBRARY] };
    const textOf = (path: string): string | undefined =>
      this.#entries.get(path)?.text ?? libraries.texts.get(path);
    const system = createSystem(libraries.texts);
    // The stock host parses each new text twice and takes an empty file for a missing one.
    const host: ts.LanguageServiceHost = {
      ...createVirtualLanguageServiceHost(system, [], options, ts).languageServiceHost,
      fileExists: (path) => textOf(path) !== undefined,
      readFile: textOf,
      directoryExists: undefined,
      getCompilationSettings: () => (this.#withDom ? withDom : options),
      getProjectVersion: () => `${this.#version} ${this.#withDom}`,
      getScriptFileNames: () => [
        ...(this.#withDom ? [] : [COMMON_GLOBALS_PATH]),
        ...this.#entries.keys(),
      ],
      getScriptVersion: (path) => String(this.#entries.get(path)?.version ?? 0),
      getScriptKind: (path) => this.#entries.get(path)?.kind ?? ts.ScriptKind.Unknown,
      getScriptSnapshot: (path) => {
        const text = textOf(path);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      ...(settings && {
        resolveModuleNameLiterals: (literals, importer) =>
          literals.map(({ text }) => settings.resolve(text, importer)),
      }),
    };
    this.#service = ts.createLanguageService(host, libraries.registry);
  }

  /** Makes these the files. Those that are as they were are not parsed again. */
  async replace(texts: ReadonlyMap<string, string>): Promise<void> {
    const known = this.#entries;
    const isKnown = ([path, text]: [string, string]): boolean => known.get(path)?.text === text;
    if (texts.size === known.size && [...texts].every(isKnown)) return;
    const version = (this.#version = ++lastVersion);
    this.#entries = new Map(
      Array.from(texts, ([path, text]) => {
        if (isKnown([path, text])) return [path, known.get(path)!];
        const kind = this.#settings ? ts.ScriptKind.Unknown : scriptKindOf(text);
        return [path, { text, version, kind }];
      }),
    );
    const wanted = [...texts.keys()].some((path) => {
      const file = this.program.getSourceFile(path);
      return file && needsDom(this.program, file);
    });
    this.#withDom = wanted && (await this.#libraries.fetchDom());
  }

  get program(): ts.Program {
    return this.#service.getProgram()!;
  }

  open(path: string): OpenFile {
    const { program } = this;
    const file = program.getSourceFile(path);
    if (!file) throw new Error(`There is no TypeScript file at ${path}.`);
    return { service: this.#service, program, file };
  }

  dispose(): void {
    this.#service.dispose();
  }
}
