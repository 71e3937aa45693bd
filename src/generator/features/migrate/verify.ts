/** Compiles a migrated project, and says which enums are to blame for what it has broken. */
import type ts from "typescript";
import { importGraphOf, newCyclicImports, type ImportGraph } from "../../1-load/import-graph.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import type { Site } from "../../5-analyse/site/site.ts";
import { addedErrors, errorsOfFile, lineOf, messageOf } from "../../8-confirm/new-errors.ts";
import { ownFilesOf, type Project } from "./project.ts";
import type { Remark } from "./report.ts";

export interface Fault {
  readonly suspects: readonly SourceEnum[];
  readonly remark: Remark;
}

export class Verifier {
  readonly #project: Project;
  readonly #original: ts.Program;
  #graph: ImportGraph | undefined;

  constructor(project: Project, original: ts.Program) {
    this.#project = project;
    this.#original = original;
  }

  faultsOf(texts: ReadonlyMap<string, string>, site: Site): Fault[] {
    const program = this.#project.programWith(texts);
    const files = ownFilesOf(program, this.#project);
    return [
      ...this.#cycles(program, files, site),
      ...files.flatMap((file) => this.#errors(file, program, site)),
    ];
  }

  #cycles(program: ts.Program, files: readonly ts.SourceFile[], site: Site): Fault[] {
    this.#graph ??= importGraphOf(this.#original, ownFilesOf(this.#original, this.#project));
    return newCyclicImports(this.#graph, importGraphOf(program, files)).map((node) => {
      const file = node.getSourceFile();
      const suspects = suspectsIn([node.getText()], file, site);
      const text = "this import would no longer vanish when compiled, and would close a cycle";
      const remark = this.#remark(file, node.getText().split("\n")[0]!, text);
      return { suspects, remark };
    });
  }

  #errors(file: ts.SourceFile, program: ts.Program, site: Site): Fault[] {
    const before = this.#original.getSourceFile(file.fileName);
    const errors = errorsOfFile(program, file);
    // The old errors are worked out only for files that have any now.
    const added =
      errors.length > 0 && before
        ? addedErrors(errorsOfFile(this.#original, before), errors)
        : errors;
    const faults = added.map((error) => {
      const [line, message] = [lineOf(error), messageOf(error)];
      const suspects = suspectsIn([line, message, statementAt(file, error.start ?? 0)], file, site);
      const text = `\`${line.slice(0, 120)}\` would not compile: ${headOf(message)} (TS${error.code})`;
      return { suspects, remark: this.#remark(file, line, text) };
    });
    // The compiler writes a type that is not in scope with this machine's path to it.
    const path = /^.*\bimport\("(\/|[A-Z]:).*$/m.exec(file.text)?.[0];
    if (!path || before?.text.includes(path)) return faults;
    const remark = this.#remark(file, "", "this file would need a type that it does not import");
    return [...faults, { suspects: suspectsIn([path], file, site), remark }];
  }

  /** At the line of the old file that has this text, or the longest start of it. */
  #remark({ fileName }: ts.SourceFile, line: string, text: string): Remark {
    const old = this.#original.getSourceFile(fileName)?.text ?? "";
    let at = -1;
    for (let length = line.length; at < 0 && length >= 12; length -= 4)
      at = old.indexOf(line.slice(0, length));
    return { file: fileName, line: old.slice(0, Math.max(at, 0)).split("\n").length, text };
  }
}

/** A class changes more than plain style does, so where both are suspects it takes the blame. */
export function blame(faults: readonly Fault[], site: Site): Map<SourceEnum, Remark[]> {
  const blamed = new Map<SourceEnum, Remark[]>();
  for (const { suspects, remark } of faults) {
    const classes = suspects.filter((each) => site.isClass(each));
    for (const subject of classes.length > 0 ? classes : suspects)
      blamed.set(subject, [...(blamed.get(subject) ?? []), remark]);
  }
  return blamed;
}

/** The enums named in the first clue that names any; failing that, those of the file, or all. */
function suspectsIn(clues: readonly string[], file: ts.SourceFile, site: Site): SourceEnum[] {
  const { enums } = site.definition;
  const near = (all: readonly SourceEnum[]): SourceEnum[] =>
    all.filter((each) => each.file.fileName === file.fileName);
  for (const clue of [...clues, file.text]) {
    const words = new Set(clue.match(/[\p{ID_Continue}$]+/gu));
    const named = enums.filter(({ name }) =>
      ["", "Name", "Values", "Info"].some((end) => words.has(name + end)),
    );
    // Of two enums with one name, the file's own is meant.
    const own = new Set(near(named).map(({ name }) => name));
    const meant = named.filter((each) => !own.has(each.name) || near([each]).length > 0);
    if (meant.length > 0) return meant;
  }
  const classes = enums.filter((each) => site.isClass(each));
  return classes.length > 0 ? classes : [...enums];
}

/** Its first line, with a module's name for the path that it has on this machine. */
function headOf(message: string): string {
  return message.split("\n")[0]!.replace(/\bimport\("[^"]*\/([^"/]+)"[^)]*\)/g, 'import("$1")');
}

function statementAt(file: ts.SourceFile, offset: number): string {
  return file.statements.find(({ end }) => offset < end)?.getText() ?? "";
}
