/** Finds a project's enums, and sets aside those that cannot be refactored at all. */
import ts from "typescript";
import { checkDepth } from "../1-load/depth.ts";
import type { Project } from "../1-load/project.ts";
import { checkDeclarations } from "../2-read/compiler-errors.ts";
import { findConstObjects, type ConstObject } from "../2-read/const-objects.ts";
import { definitionOf, type Definition, type Purpose } from "../2-read/definition.ts";
import { enumDeclarationsIn, readEnums, type SourceEnum } from "../2-read/enums.ts";
import { isAmbient } from "../2-read/members.ts";
import type { Tagged } from "../7-write/tagged.ts";
import type { Extras } from "../7-write/write.ts";
import { findingAt, Reporter, type Finding } from "../base/diagnostics/reporter.ts";
import type { Style } from "../base/model/model.ts";
import { applyEdits } from "../base/syntax/apply-edits.ts";
import { hasModifier } from "../base/syntax/nodes.ts";
import { Findings } from "./findings.ts";

export interface Request extends Purpose {
  /** Only the enums of these names. In place, an `as const` enum counts only if it is named. */
  readonly names?: ReadonlySet<string> | undefined;
  readonly style?: Style | undefined;
  /** Optional parts for every enum. */
  readonly include?: readonly string[] | undefined;
  /** Reads the other declarations that a tag turns into generated code. */
  readTagged?(file: ts.SourceFile, program: ts.Program, reporter: Reporter): Tagged[];
}

export interface Reading extends Extras {
  readonly request: Request;
  readonly definition: Definition;
  /** The enums that are left as they are, with no class beside them either. */
  readonly refused: readonly ts.EnumDeclaration[];
  readonly findings: Findings;
}

export function read(project: Project, request: Request): Reading {
  const findings = new Findings();
  const { program, objects, broken } = masked(project, request);
  const enums: SourceEnum[] = [];
  const refused: ts.EnumDeclaration[] = [];
  const tagged = new Map<ts.SourceFile, Tagged[]>();
  const seen = new Set<ts.Symbol>();
  for (const file of filesToRead(program, project, request)) {
    const errors = broken.get(file.fileName);
    if (errors && !request.isInPlace) {
      findings.add(errors);
      continue;
    }
    for (const declaration of enumDeclarationsIn(file)) {
      const symbol = program.getTypeChecker().getSymbolAtLocation(declaration.name);
      if (!symbol || seen.has(symbol) || request.names?.has(declaration.name.text) === false)
        continue;
      seen.add(symbol);
      const own = errors
        ? { findings: errors }
        : readOne(symbol, program, objects.get(file.fileName) ?? [], request);
      findings.add(own.findings, declaration);
      if ("subject" in own && own.subject) enums.push(own.subject);
      else refused.push(declaration);
    }
    const reporter = new Reporter(file);
    tagged.set(file, request.readTagged?.(file, program, reporter) ?? []);
    findings.add(reporter.findings);
  }
  const own = enums.filter(({ ambientBlock }) => !ambientBlock);
  const definition = definitionOf(project, program, own, request);
  const ambient = enums.filter(({ ambientBlock }) => ambientBlock);
  return { request, definition, ambient, tagged, refused, findings };
}

function filesToRead(
  program: ts.Program,
  project: Project,
  { isInPlace, names }: Request,
): ts.SourceFile[] {
  const words = ["enum", ...(names ?? [])];
  return program
    .getSourceFiles()
    .filter(({ fileName }) => project.isChosen(fileName))
    .filter(({ text }) => !isInPlace || words.some((word) => text.includes(word)));
}

interface Masked {
  /** With each `as const` enum masked as a real one. */
  readonly program: ts.Program;
  readonly objects: ReadonlyMap<string, readonly ConstObject[]>;
  /** The errors of the files that cannot be searched. */
  readonly broken: ReadonlyMap<string, readonly Finding[]>;
}

function masked(project: Project, request: Request): Masked {
  const original = project.programWith(new Map());
  const objects = new Map<string, ConstObject[]>();
  const broken = new Map<string, Finding[]>();
  const texts = new Map<string, string>();
  for (const file of filesToRead(original, project, request)) {
    const reporter = new Reporter(file);
    for (const error of original.getSyntacticDiagnostics(file)) reporter.reportCompilerError(error);
    checkDepth(file, reporter);
    if (reporter.hasErrors) broken.set(file.fileName, reporter.findings);
    if (reporter.hasErrors || (request.isInPlace && !request.names)) continue;
    const isNamed = ({ position }: ConstObject): boolean =>
      request.names?.has(
        /^[\p{ID_Continue}$]+/u.exec(file.text.slice(position, position + 200))![0],
      ) ?? true;
    const found = findConstObjects(file).filter(isNamed);
    if (found.length === 0) continue;
    objects.set(file.fileName, found);
    texts.set(
      file.fileName,
      applyEdits(
        file.text,
        found.flatMap(({ mask }) => mask),
      ),
    );
  }
  return { program: project.programWith(texts), objects, broken };
}

function readOne(
  symbol: ts.Symbol,
  program: ts.Program,
  objects: readonly ConstObject[],
  { isInPlace, names, style, include }: Request,
): { subject?: SourceEnum; findings: readonly Finding[] } {
  const declarations = symbol.declarations ?? [];
  const file = declarations.find(ts.isEnumDeclaration)!.getSourceFile();
  const parts = declarations
    .filter(ts.isEnumDeclaration)
    .filter((each) => each.getSourceFile() === file);
  const { name } = parts[0]!;
  const refuse = (node: ts.Node, reason: string): { findings: Finding[] } => ({
    findings: [findingAt("declaration-stays", node, { enum: name.text, reason })],
  });
  if (isInPlace) {
    const ambient = parts.find(isAmbient);
    if (ambient) return refuse(ambient.name, "it is only declared here, and made by other code");
    const elsewhere = declarations.find((each) => each.getSourceFile() !== file);
    if (elsewhere) return refuse(elsewhere, "it is merged with a declaration in another file");
    if (parts.every(({ members }) => members.length === 0))
      return refuse(name, "it has no members, and so serves only as a type");
    if (!names && !style && hasModifier(parts[0]!, ts.SyntaxKind.ConstKeyword))
      return refuse(
        name,
        "the values of a `const enum` are inlined, and hot loops rely on that. Name it with --enum to convert it",
      );
  }

  const reporter = new Reporter(file);
  const [subject] = readEnums(parts, program.getTypeChecker(), objects, reporter, include);
  if (subject) checkDeclarations(program, [subject], reporter);
  if (!subject || reporter.hasErrors) return { findings: reporter.findings };
  if (isInPlace && subject.fidelity === "renumbered")
    return refuse(
      name,
      "its flags would get other numbers than they have now: write their bits out first",
    );
  return {
    subject: { ...subject, statedStyle: style ?? subject.statedStyle },
    findings: reporter.findings,
  };
}
