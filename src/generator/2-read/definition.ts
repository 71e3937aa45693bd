import type ts from "typescript";
import { importersIn, reachedFrom } from "../1-load/import-graph.ts";
import type { Project } from "../1-load/project.ts";
import type { Naming } from "../base/model/model.ts";
import type { OutputOptions } from "../base/model/result.ts";
import { EnumTypes } from "./enum-types.ts";
import type { SourceEnum } from "./enums.ts";
import { exportsOf, type Exported } from "./exports.ts";
import { mentionsIn, partsNamed } from "./named-parts.ts";
import { namingOf } from "./naming.ts";
import { outsidersOf, type Outsiders } from "./outsiders.ts";
import { References } from "./references.ts";

/** The facts that do not depend on what becomes of each enum. */
export interface Definition {
  readonly project: Project;
  readonly program: ts.Program;
  /** All the files that may be changed. */
  readonly ownFiles: readonly ts.SourceFile[];
  readonly enums: readonly SourceEnum[];
  readonly types: EnumTypes;
  readonly references: References;
  readonly outsiders: Outsiders;
  /** Statements that a search has found no enum in. Later searches have fewer classes, and skip them. */
  readonly inert: Set<ts.Node>;
  /**
   * Whether the output replaces the input. It then adds no export, is lean, and does nothing that
   * a definition would only be warned of.
   */
  readonly isInPlace: boolean;
  /** Whether an enum gets only the parts in use. In place, a style that is asked for comes whole. */
  isLean(subject: SourceEnum): boolean;
  /** The parts of its generated API that code outside the definition names. */
  askedOf(subject: SourceEnum): readonly string[];
  /** A file as it was written, which for `as const` enums is not what the compiler read. */
  textOf(file: ts.SourceFile): string;
  importersOf(path: string): readonly string[];
  /** The files that can notice a change to these: themselves, and all that import them. */
  dependentsOf(paths: Iterable<string>): ReadonlySet<string>;
  namingOf(subject: SourceEnum): Naming;
  exportsOf(subject: SourceEnum): Exported;
}

export interface Purpose extends Pick<OutputOptions, "lean" | "usedBy"> {
  readonly isInPlace: boolean;
}

export function definitionOf(
  project: Project,
  program: ts.Program,
  enums: readonly SourceEnum[],
  { isInPlace, lean = false, usedBy = "" }: Purpose,
): Definition {
  const original = project.programWith(new Map());
  const ownFiles = program.getSourceFiles().filter(({ fileName }) => project.owns(fileName));
  const importersOf = importersIn(program);
  const types = new EnumTypes(program.getTypeChecker(), enums);
  const outsiders = outsidersOf(project, program);
  const references = new References(ownFiles, types, outsiders.symbols);
  const exports = new Map(enums.map((each) => [each, exportsOf(each, types, !isInPlace)]));
  const namings = new Map<SourceEnum, Naming>(
    enums.map((each) => [each, namingOf(each, exports.get(each)!, references)]),
  );
  const mentions = lean && usedBy ? mentionsIn(usedBy) : undefined;
  return {
    project,
    program,
    ownFiles,
    enums,
    types,
    references,
    outsiders,
    inert: new Set(),
    isInPlace,
    isLean: ({ statedStyle }) => (isInPlace ? statedStyle === undefined : lean),
    askedOf: (subject) =>
      mentions
        ? partsNamed(
            subject.model,
            namings.get(subject) ??
              namingOf(subject, { declaration: true, reachable: true }, references),
            mentions,
          )
        : [],
    textOf: ({ fileName }) => original.getSourceFile(fileName)!.text,
    importersOf,
    dependentsOf: (paths) => reachedFrom(paths, importersOf),
    namingOf: (subject) => namings.get(subject)!,
    exportsOf: (subject) => exports.get(subject)!,
  };
}
