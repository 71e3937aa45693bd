import type ts from "typescript";
import { declaresGlobals } from "../1-load/import-graph.ts";
import type { Definition } from "../2-read/definition.ts";
import type { SourceEnum } from "../2-read/enums.ts";
import type { Holdings } from "./holdings.ts";

/** Tells which files can have a value of an enum in hand. */
export class Reach {
  readonly #definition: Definition;
  readonly #holdings: Holdings;
  readonly #exported = new Map<ts.SourceFile, ReadonlySet<SourceEnum>>();

  constructor(definition: Definition, holdings: Holdings) {
    this.#definition = definition;
    this.#holdings = holdings;
  }

  /** The nearest come first. A file hands the enum on only if one of its exports holds it. */
  *of(subject: SourceEnum): Generator<ts.SourceFile> {
    const { program, project, importersOf } = this.#definition;
    const files = new Set([subject.file]);
    for (const file of files) {
      if (project.owns(file.fileName)) yield file;
      const importers = importersOf(file.fileName);
      if (importers.length === 0 || !(declaresGlobals(file) || this.#exportedBy(file).has(subject)))
        continue;
      for (const path of importers) files.add(program.getSourceFile(path)!);
    }
  }

  #exportedBy(file: ts.SourceFile): ReadonlySet<SourceEnum> {
    if (!this.#exported.has(file)) {
      const { checker } = this.#definition.types;
      const module = checker.getSymbolAtLocation(file);
      const symbols = module
        ? [...checker.getExportsOfModule(module), ...(module.exports?.values() ?? [])]
        : [];
      this.#exported.set(file, this.#holdings.ofSymbols(symbols));
    }
    return this.#exported.get(file)!;
  }
}
