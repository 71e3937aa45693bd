/** C# in, C# out. This lists the phases. */
import type { Parser } from "web-tree-sitter";
import type { ChangedFile, FileDiagnostic, Refactoring, Request } from "../model.ts";
import { subjectOf, type Subject } from "./enums.ts";
import { foldablesOf } from "./fold/find.ts";
import { planFold, type Fold, type Home } from "./fold/plan.ts";
import { libraryChanges } from "./libraries/index.ts";
import { Names } from "./program/names.ts";
import { Program } from "./program/program.ts";
import { Types } from "./program/types.ts";
import { diagnosticsOf, outcomeOf } from "./report.ts";
import { damagedEnumIn, diagnosticAt, tooDeep } from "../diagnostics.ts";
import type { Inquiry } from "./uses/inquiry.ts";
import { prove } from "./uses/prove.ts";
import { leadCallers, takeOut } from "./write/callers.ts";
import { contentsOf } from "./write/contents.ts";
import { Draft } from "./write/draft.ts";
import { bareClassOf, enumClassOf } from "./write/enum-class.ts";
import { changedFile } from "./write/files.ts";
import { infoClassOf } from "./write/info-class.ts";
import { placeInFile, placeInOwnFile } from "./write/place.ts";

export interface Plan extends Fold {
  readonly subject: Subject;
  /** `undefined` if there was no reason to look for a class. */
  readonly proof: Inquiry | undefined;
  readonly isClass: boolean;
}

/** `parser` has the grammar of C#. Faults in the files come back as diagnostics. */
export function refactorCSharp(request: Request, parser: Parser): Refactoring {
  const program = new Program(request.files, parser);
  try {
    const types = new Types(new Names(program));
    const subjects = program.types
      .filter(
        ({ name, parts }) =>
          parts[0]!.type === "enum_declaration" && (request.names?.includes(name) ?? true),
      )
      .map(subjectOf);
    const errors = request.isInPlace ? [] : syntaxErrors(program);
    if (errors.length > 0) return { files: [], enums: [], diagnostics: errors };
    const draft = new Draft(program);
    const classes = writeLibraryTypes(request, draft);
    const plans = subjects.map((subject) => planOf(subject, request, types, draft));
    return {
      files: write(plans, request, types, draft),
      enums: [...plans.map(outcomeOf), ...classes.enums],
      diagnostics: [
        ...plans.flatMap((plan) => diagnosticsOf(plan, request, program)),
        ...classes.diagnostics,
      ],
    };
  } catch (error) {
    return tooDeep(error, program.files[0]!);
  } finally {
    program.close();
  }
}

function syntaxErrors(program: Program): FileDiagnostic[] {
  const damage = damagedEnumIn(
    program.files.flatMap(({ root }) =>
      root.hasError ? root.descendantsOfType(["enum_declaration", "ERROR"]) : [],
    ),
  );
  return damage ? [diagnosticAt(program, damage, "unreadable-source", { language: "C#" })] : [];
}

/** In place, a style that is asked for comes with its whole API. */
function isLean({ isInPlace, style, lean = false }: Request): boolean {
  return isInPlace ? !style : lean;
}

/** Enums that are classes already. A project has its libraries on purpose, so there they must be named. */
function writeLibraryTypes(request: Request, draft: Draft): Omit<Refactoring, "files"> {
  const { files } = draft.program;
  const all =
    request.isInPlace && !request.names
      ? []
      : files.map((file) => ({ file, ...libraryChanges(file, files, { lean: isLean(request) }) }));
  const isWanted = all.some(({ enums }) =>
    enums.some(({ name }) => request.names?.includes(name) ?? true),
  );
  if (request.names && !isWanted) return { enums: [], diagnostics: [] };
  for (const { file, edits } of all) for (const edit of edits) draft.add(file.root, edit);
  const outcome = { result: "class", infoClass: undefined, moved: [], left: [] } as const;
  return {
    enums: all.flatMap(({ file, enums }) =>
      enums.map((each) => ({ ...each, ...outcome, file: file.name })),
    ),
    diagnostics: all.flatMap(({ file, diagnostics }) =>
      diagnostics.map((each) => ({ ...each, file: file.name })),
    ),
  };
}

function planOf(subject: Subject, request: Request, types: Types, draft: Draft): Plan {
  const foldables = subject.node.hasError ? [] : foldablesOf(subject, types);
  // In a project, a class that holds no decision is only cost.
  const decides = foldables.some((each) => each.kind === "table" || each.decides);
  // A syntax error may have swallowed its helpers, and the proof says so.
  const isDamaged = types.names.program
    .filesWith(subject.name)
    .some(
      ({ root }) =>
        root.hasError &&
        root.descendantsOfType("ERROR").some(({ text }) => text.includes(subject.name)),
    );
  const isWanted = !request.isInPlace || decides || isDamaged || !!request.names || !!request.style;
  const proof = isWanted
    ? prove(subject, types, request, bareClassOf(subject, types.names, isLean(request)))
    : undefined;
  if (
    proof &&
    [...proof.edits].some(([file, edits]) => edits.some((each) => draft.covers(file, each)))
  )
    proof.doubt(subject.nameNode, "one of its uses stands in a class that is written anew");
  const isClass = proof?.doubts.length === 0;
  const fold = planFold(subject, foldables, isClass, types);
  const isHollow =
    isClass &&
    request.isInPlace &&
    !request.names &&
    !request.style &&
    fold.homes[0]!.items.length === 0;
  return isHollow
    ? { ...planFold(subject, foldables, false, types), subject, proof: undefined, isClass: false }
    : { ...fold, subject, proof, isClass };
}

function write(
  plans: readonly Plan[],
  request: Request,
  types: Types,
  draft: Draft,
): ChangedFile[] {
  const { names } = types;
  const classes = new Set(
    plans.filter(({ isClass }) => isClass).map(({ subject }) => subject.symbol),
  );
  const homes = plans.flatMap((plan) => plan.homes.map((home): [Home, Plan] => [home, plan]));
  for (const { proof, isClass } of plans)
    for (const [{ root }, edits] of isClass ? proof!.edits : [])
      for (const edit of edits) draft.add(root, edit);
  for (const [home] of homes) for (const item of home.items) leadCallers(item, home, draft, types);

  // All that moves is rendered before any of it is taken out.
  const rendered = homes.map(([home, { proof }]) => {
    const api = (name: string): string => (home.isClass ? proof!.api(name) : name);
    return { home, proof, contents: contentsOf(home, { draft, types, classes, api }) };
  });
  takeOut(
    homes.map(([home]) => home),
    draft,
    types,
  );
  const added: ChangedFile[] = [];
  for (const { home, proof, contents } of rendered) {
    const { subject, beside, isClass } = home;
    const code = isClass
      ? enumClassOf(
          subject,
          contents,
          names,
          isLean(request) ? proof!.used : undefined,
          request.include ?? [],
        )
      : infoClassOf(home, contents);
    if (isClass || beside.outer || !request.isInPlace) placeInFile(home, contents, code, draft);
    else added.push(placeInOwnFile(home, contents, code, draft));
  }
  return [...[...draft.edits].map(([file, edits]) => changedFile(file, edits, names)), ...added];
}
