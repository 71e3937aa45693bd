/** Finds a project's enums, and sets aside those that cannot be migrated at all. */
import ts from "typescript";
import { checkDeclarations } from "../../2-read/compiler-errors.ts";
import { findConstObjects, type ConstObject } from "../../2-read/const-objects.ts";
import { enumDeclarationsIn, readEnums, type SourceEnum } from "../../2-read/enums.ts";
import { isAmbient } from "../../2-read/members.ts";
import { Reporter } from "../../base/diagnostics/reporter.ts";
import { applyEdits } from "../../base/syntax/apply-edits.ts";
import { ownFilesOf, type Project, type Selection } from "./project.ts";
import { remarkAt, remarkIn, type EnumReport, type Remark } from "./report.ts";

export interface Candidates {
  /** The project as it is on disk. */
  readonly original: ts.Program;
  readonly program: ts.Program;
  readonly files: readonly ts.SourceFile[];
  /** The text of each file in which an `as const` enum is masked. */
  readonly unmasked: ReadonlyMap<string, string>;
  readonly enums: readonly SourceEnum[];
  readonly skipped: readonly EnumReport[];
}

export function findCandidates(project: Project, { names, style }: Selection): Candidates {
  const original = project.programWith(new Map());
  const objects = new Map<string, ConstObject[]>();
  const masked = new Map<string, string>();
  const unmasked = new Map<string, string>();
  for (const file of names ? ownFilesOf(original, project) : []) {
    const isNamed = ({ position }: ConstObject): boolean =>
      names!.has(/^[\p{ID_Continue}$]+/u.exec(file.text.slice(position, position + 200))![0]);
    const found = isScript(file) ? [] : findConstObjects(file).filter(isNamed);
    if (found.length === 0) continue;
    objects.set(file.fileName, found);
    unmasked.set(file.fileName, file.text);
    masked.set(
      file.fileName,
      applyEdits(
        file.text,
        found.flatMap(({ mask }) => mask),
      ),
    );
  }

  const program = masked.size > 0 ? project.programWith(masked) : original;
  const checker = program.getTypeChecker();
  const files = ownFilesOf(program, project);
  const enums: SourceEnum[] = [];
  const skipped: EnumReport[] = [];
  const seen = new Set<ts.Symbol>();
  for (const file of files.filter(({ text }) => text.includes("enum"))) {
    for (const declaration of enumDeclarationsIn(file)) {
      const symbol = checker.getSymbolAtLocation(declaration.name);
      if (!symbol || seen.has(symbol) || names?.has(declaration.name.text) === false) continue;
      seen.add(symbol);
      const read = readOne(symbol, program, objects.get(file.fileName) ?? []);
      if ("symbol" in read) enums.push({ ...read, statedStyle: style ?? read.statedStyle });
      else skipped.push(unchanged(declaration, read));
    }
  }
  return { original, program, files, unmasked, enums, skipped };
}

export function isScript({ fileName }: ts.SourceFile): boolean {
  return /\.[cm]?jsx?$/.test(fileName);
}

export function unchanged({ name }: ts.EnumDeclaration, reasons: readonly Remark[]): EnumReport {
  const { file, line } = remarkAt(name, "");
  return { name: name.text, file, line, result: "unchanged", reasons, toMend: [], warnings: [] };
}

function readOne(
  symbol: ts.Symbol,
  program: ts.Program,
  objects: readonly ConstObject[],
): SourceEnum | Remark[] {
  const declarations = symbol.declarations ?? [];
  const parts = declarations.filter(ts.isEnumDeclaration);
  const file = parts[0]!.getSourceFile();
  const ambient = parts.find(isAmbient);
  if (ambient) return [remarkAt(ambient.name, "it is only declared here, and made by other code")];
  const elsewhere = declarations.find((each) => each.getSourceFile() !== file);
  if (elsewhere) return [remarkAt(elsewhere, "it is merged with a declaration in another file")];
  if (parts.every(({ members }) => members.length === 0))
    return [remarkAt(parts[0]!.name, "it has no members, and so serves only as a type")];

  const reporter = new Reporter(file);
  for (const error of program.getSyntacticDiagnostics(file)) reporter.reportCompilerError(error);
  const read = reporter.hasErrors
    ? []
    : readEnums(parts, program.getTypeChecker(), objects, reporter);
  checkDeclarations(program, read, reporter);
  const [subject] = read;
  if (!subject || reporter.hasErrors) return errorsOf(reporter, file);
  if (subject.fidelity !== "renumbered") return subject;
  const reason = "its flags would get other numbers than they have now: write their bits out first";
  return [remarkAt(parts[0]!.name, reason)];
}

export function errorsOf({ diagnostics }: Reporter, file: ts.SourceFile): Remark[] {
  return diagnostics
    .filter(({ severity }) => severity === "error")
    .map(({ start, message }) => remarkIn(file, start, message));
}
