/** The decisions of a project on disk, now or at an earlier commit. */
import ts from "typescript";
import type { Shown } from "../../decisions/data.ts";
import type { DecidedSubject } from "../../decisions/model.ts";
import { findDecisions } from "../../generator/features/decisions/find.ts";
import { isComponent, scriptOf } from "../../node/project/component-scripts.ts";
import type { DiskProject } from "../../node/project/disk-project.ts";
import { readRevision } from "../../node/project/revision.ts";

export interface Survey {
  /** Also those that other packages declare. */
  readonly subjects: readonly DecidedSubject[];
  readonly shown: Shown;
  readonly isChosen: (path: string) => boolean;
  /** What could not be read. */
  readonly notes: readonly string[];
  /** The report if there is no subject. */
  readonly nothing: string;
}

export function survey(project: DiskProject): Survey {
  return surveyWith(project, new Map(), () => true);
}

export function surveyAt(project: DiskProject, ref: string): Survey {
  const isCode = (path: string): boolean => /\.[cm]?[jt]sx?$/.test(path) || isComponent(path);
  const { files, texts } = readRevision(project.root, ref, isCode);
  // What git ignores, such as generated code, has no history and is taken as it is.
  const newer = new Set(project.files.filter((path) => !files.has(path)));
  return surveyWith(project, texts, (path) => !newer.has(path));
}

function surveyWith(
  project: DiskProject,
  replaced: ReadonlyMap<string, string>,
  exists: (path: string) => boolean,
): Survey {
  const texts = new Map([...replaced].filter(([path]) => !isComponent(path)));
  const components = new Map<string, string>();
  for (const path of new Set([...project.files, ...replaced.keys()].filter(isComponent))) {
    if (!replaced.has(path) && !ts.sys.fileExists(path)) continue;
    const script = scriptOf(path, replaced.get(path) ?? project.sourceOf(path).text);
    // A module may have the very name that the script would get.
    const isTaken = ts.sys.fileExists(script.path);
    const name = isTaken ? script.path.replace(/\.tsx?$/, ".script$&") : script.path;
    texts.set(name, script.text);
    components.set(name, path);
  }
  const pathOf = (name: string): string => components.get(name) ?? name;
  const program = project.programWith(texts);
  const files = program
    .getSourceFiles()
    .filter(
      ({ fileName }) => !/\/node_modules\/|\.json$/.test(fileName) && exists(pathOf(fileName)),
    )
    .filter((file) => !program.isSourceFileDefaultLibrary(file));
  const shown: Shown = (name) => project.shown(pathOf(name));
  const broken = files
    .flatMap((file) => program.getSyntacticDiagnostics(file)[0] ?? [])
    .map(({ file, start, messageText }) => {
      const line = file.getLineAndCharacterOfPosition(start).line + 1;
      const fault = ts.flattenDiagnosticMessageText(messageText, " ");
      return `${shown(file.fileName)}:${line}: ${fault} Decisions in this file may be missing.`;
    });
  return {
    subjects: findDecisions(program, files),
    shown,
    isChosen: (path) => project.isChosen(path),
    notes:
      components.size > 0
        ? [...broken, "the scripts of components were read, but not their templates."]
        : broken,
    nothing: "The project has no enum, no `as const` object and no named union of strings.",
  };
}
