import ts from "typescript";
import type { Texts } from "../../generator/1-load/project.ts";
import { parseOwnFile } from "./parse-file.ts";
import type { Resolver } from "./resolver.ts";
import type { Config } from "./tsconfig.ts";

/** Makes programs that share every file whose text is the same. */
export class ParsedFiles {
  readonly #resolver: Resolver;
  readonly #read: (path: string) => string | undefined;
  readonly #owns: (path: string) => boolean;
  readonly #parsed = new Map<string, ts.SourceFile>();
  readonly #replaced = new Map<string, ts.SourceFile>();

  constructor(
    resolver: Resolver,
    read: (path: string) => string | undefined,
    owns: (path: string) => boolean,
  ) {
    this.#resolver = resolver;
    this.#read = read;
    this.#owns = owns;
  }

  /** Gives the program of some tsconfigs for any new texts, also of files that are not on disk. */
  programsOf(
    configs: readonly Config[],
    options: ts.CompilerOptions,
  ): (texts: Texts) => ts.Program {
    const rootNames = [...new Set(configs.flatMap(({ fileNames }) => fileNames))];
    const make = (texts: Texts): ts.Program => {
      const added = new Set([...texts.keys()].filter((path) => !ts.sys.fileExists(path)));
      const host = this.#host(options, texts, added);
      return ts.createProgram({ rootNames: [...rootNames, ...added], options, host });
    };
    let original: ts.Program | undefined;
    return (texts) => (texts.size > 0 ? make(texts) : (original ??= make(texts)));
  }

  #host(options: ts.CompilerOptions, texts: Texts, added: ReadonlySet<string>): ts.CompilerHost {
    const resolver = this.#resolver;
    return {
      ...ts.createCompilerHost(options, true),
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
      resolveModuleNameLiterals: (literals, importer, _reference, _options, file) =>
        literals.map((literal) => {
          const mode = ts.getModeForUsageLocation(
            file,
            literal,
            resolver.configOf(importer).options,
          );
          return (
            resolver.resolveAmong(added, literal.text, importer, mode) ??
            resolver.resolve(literal.text, importer, mode)
          );
        }),
      getSourceFile: (path, parsing) => this.#file(path, texts.get(path), parsing),
    };
  }

  #file(
    path: string,
    replacement: string | undefined,
    parsing: ts.ScriptTarget | ts.CreateSourceFileOptions,
  ): ts.SourceFile | undefined {
    const cache = replacement === undefined ? this.#parsed : this.#replaced;
    const known = cache.get(path);
    if (known && (replacement === undefined || known.text === replacement)) return known;
    const isOwn = this.#owns(path);
    const text = replacement ?? (isOwn ? this.#read(path) : ts.sys.readFile(path));
    if (text === undefined) return undefined;
    const file =
      isOwn && replacement === undefined
        ? parseOwnFile(path, text, parsing)
        : ts.createSourceFile(path, text, parsing, isOwn);
    cache.set(path, file);
    return file;
  }
}
