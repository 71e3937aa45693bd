/** The decisions of a project on disk, now or at an earlier commit. */
import ts from "typescript";
import type { Shown } from "../../generator/features/decisions/data.ts";
import { findDecisions } from "../../generator/features/decisions/find.ts";
import type { DecidedSubject } from "../../generator/features/decisions/model.ts";
import { isComponent, scriptOf } from "../../node/project/component-scripts.ts";
import type { DiskProject } from "../../node/project/disk-project.ts";
import { readRevision } from "../../node/project/revision.ts";

export interface Survey {
  /** Also those that other packages declare. */
  readonly subjects: readonly DecidedSubject[];
  readonly shown: Shown;
  readonly hasComponents: boolean;
  /** The files whose syntax is broken, each with its first fault. */
  readonly faults: readonly ts.DiagnosticWithLocation[];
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
  return {
    subjects: findDecisions(program, files),
    shown: (name) => project.shown(pathOf(name)),
    hasComponents: components.size > 0,
    faults: files.flatMap((file) => program.getSyntacticDiagnostics(file)[0] ?? []),
  };
}
