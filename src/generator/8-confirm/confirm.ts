/** Compiles the new texts under the options of each build, and finds what they have broken. */
import type ts from "typescript";
import { importGraphOf, newCyclicImports, type ImportGraph } from "../1-load/import-graph.ts";
import type { Build } from "../1-load/project.ts";
import type { Definition } from "../2-read/definition.ts";
import type { Rewritten } from "../7-write/write.ts";
import type { Mapping } from "../base/model/result.ts";
import { addedErrors, errorsOfFile, lineOf, messageOf } from "./new-errors.ts";
import { errorsInOwnCode } from "./own-code.ts";

export interface Fault {
  /** Where the code at fault came from, in a file as the analysis has it. */
  readonly file: ts.SourceFile;
  readonly offset: number;
  /** The compiler's message and the new line, in which an enum may be named. */
  readonly clues: readonly string[];
  readonly reason: string;
  /** The number of the compiler's error, if it is one. */
  readonly code?: number;
}

export class Confirmer {
  readonly #definition: Definition;
  readonly #before = new Map<Build, ts.Program>();
  #graph: ImportGraph | undefined;
  /** The texts of the last attempt that was checked to the end, and the files that had faults then. */
  #last = { texts: new Map<string, string>(), faulty: new Set<string>() };

  constructor(definition: Definition) {
    this.#definition = definition;
  }

  faultsOf(written: readonly Rewritten[]): Fault[] {
    const { project } = this.#definition;
    const changed = written.filter(({ file, text }) => text !== this.#definition.textOf(file));
    const byPath = new Map(changed.map((each) => [each.file.fileName, each]));
    const texts = new Map(changed.map(({ file, text }) => [file.fileName, text]));
    const last = this.#last;
    const differing = [...texts.keys(), ...last.texts.keys()].filter(
      (path) => texts.get(path) !== last.texts.get(path),
    );
    const reached = new Set([...this.#definition.dependentsOf(differing), ...last.faulty]);
    const attempts = project.builds.flatMap((build) => {
      const paths = [...reached].filter(
        (path) => project.owns(path) && build.has(path, texts.has(path)),
      );
      if (paths.length === 0) return [];
      const program = build.programWith(texts);
      return { build, program, files: paths.flatMap((path) => program.getSourceFile(path) ?? []) };
    });
    const errorsOf = (
      { build, program, files }: (typeof attempts)[number],
      areChanged: boolean,
    ): Fault[] =>
      files
        .filter(({ fileName }) => texts.has(fileName) === areChanged)
        .flatMap((file) => this.#errors(file, program, build, byPath.get(file.fileName)));
    // Most faults are in the files that change, and an attempt that has one need not be checked on.
    const near = attempts.flatMap((each) => [
      ...this.#cycles(each.program, each.files, byPath),
      ...errorsOf(each, true),
    ]);
    if (near.length > 0) return near;
    const far: Fault[] = [];
    // Each program is let go of once it is checked.
    while (attempts.length > 0) far.push(...errorsOf(attempts.shift()!, false));
    this.#last = { texts, faulty: new Set(far.map(({ file }) => file.fileName)) };
    return far;
  }

  /** The errors that a file had before, as faults. */
  oldFaultsIn(file: ts.SourceFile): Fault[] {
    const build = this.#definition.project.builds.find((each) => each.has(file.fileName, true))!;
    return this.#oldErrors(file.fileName, build).map((error) => this.#faultOf(error, undefined));
  }

  #original(build: Build): ts.Program {
    if (!this.#before.has(build)) this.#before.set(build, build.programWith(new Map()));
    return this.#before.get(build)!;
  }

  #oldErrors(path: string, build: Build): ts.Diagnostic[] {
    const program = this.#original(build);
    return errorsOfFile(program, program.getSourceFile(path)!);
  }

  /** Only files that can reach a changed one can lie on a cycle with it. */
  #cycles(
    program: ts.Program,
    files: readonly ts.SourceFile[],
    written: ReadonlyMap<string, Rewritten>,
  ): Fault[] {
    if (files.length < 2) return [];
    const { program: original, ownFiles } = this.#definition;
    const before = this.#definition.project.programWith(new Map());
    this.#graph ??= importGraphOf(
      before,
      ownFiles.flatMap(({ fileName }) => before.getSourceFile(fileName) ?? []),
    );
    return newCyclicImports(this.#graph, importGraphOf(program, files)).map((node) => {
      const { fileName } = node.getSourceFile();
      return {
        file: original.getSourceFile(fileName)!,
        offset: originOf(node.end - 1, written.get(fileName)),
        clues: [node.getText()],
        reason: "this import would no longer vanish when compiled, and would close a cycle",
      };
    });
  }

  #errors(
    file: ts.SourceFile,
    program: ts.Program,
    build: Build,
    written: Rewritten | undefined,
  ): Fault[] {
    const errors =
      written && !this.#definition.isInPlace
        ? errorsInOwnCode(program, file, written)
        : errorsOfFile(program, file);
    // The old errors are worked out only for files that have any now.
    const old =
      errors.length > 0
        ? this.#oldErrors(file.fileName, build).filter((each) => this.#isReal(each))
        : [];
    const added = addedErrors(old, errors, (offset) => originOf(offset, written));
    const faults = added.map((error) => this.#faultOf(error, written));
    // The compiler writes a type that is not in scope with this machine's path to it.
    const path = written && /^.*\bimport\("(\/|[A-Z]:).*$/m.exec(file.text);
    if (!path || written.file.text.includes(path[0])) return faults;
    const offset = originOf(path.index + path[0].indexOf("import("), written);
    const reason = "this file would need a type that it does not import";
    return [...faults, { file: written.file, offset, clues: [path[0]], reason }];
  }

  /** Before TypeScript 5, any number was a member of a numeric enum. Our compiler disagrees. */
  #isReal(error: ts.Diagnostic): boolean {
    const { project, enums } = this.#definition;
    if (project.dialectOf(error.file!.fileName).version >= 500) return true;
    const words = new Set(messageOf(error).match(/[\w$]+/g));
    return (
      !enums.some(({ name, hasReverseKeys }) => hasReverseKeys && words.has(name)) ||
      !/\btypes? '-?\d/i.test(messageOf(error))
    );
  }

  #faultOf(error: ts.Diagnostic, written: Rewritten | undefined): Fault {
    const [line, message] = [lineOf(error), messageOf(error)];
    return {
      file: this.#definition.program.getSourceFile(error.file!.fileName)!,
      offset: originOf(error.start ?? 0, written),
      clues: [message, line],
      code: error.code,
      reason: `\`${line.slice(0, 120)}\` would not compile: ${headOf(message)} (TS${error.code})`,
    };
  }
}

/** Where an offset of a new text came from in the old one. */
function originOf(offset: number, written: Rewritten | undefined): number {
  if (!written) return offset;
  const size = ({ output }: Mapping): number => output.end - output.start;
  const all = [...written.origins, ...written.traces];
  const [innermost] = all
    .filter(({ output }) => output.start <= offset && offset < output.end)
    .sort((a, b) => size(a) - size(b));
  if (!innermost)
    return written.origins.findLast(({ output }) => output.end <= offset)?.source.end ?? 0;
  const { source, output } = innermost;
  return source.start + Math.max(0, Math.min(offset - output.start, source.end - source.start - 1));
}

/** Its first line, with a module's name for the path that it has on this machine. */
function headOf(message: string): string {
  return message.split("\n")[0]!.replace(/\bimport\("[^"]*\/([^"/]+)"[^)]*\)/g, 'import("$1")');
}
