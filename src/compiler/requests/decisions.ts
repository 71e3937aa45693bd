import { joinedFiles } from "../../generator/1-load/joined-files.ts";
import { projectOfFiles, type Project } from "../../generator/1-load/project.ts";
import { Reporter } from "../../generator/base/diagnostics/reporter.ts";
import { findDecisions } from "../../generator/features/decisions/find.ts";
import { matricesOf, type Matrix, type Placement } from "../../decisions/matrix.ts";
import type { OpenFile } from "../workspace.ts";

/** The files of a definition, and where each stands in its text. */
export interface PlacedProject {
  readonly project: Project;
  readonly placement: Placement;
}

export function placedProject({ program, file }: OpenFile): PlacedProject {
  const joined = joinedFiles(program, file, new Reporter(file));
  return {
    project: joined?.project ?? projectOfFiles(program, [file.fileName]),
    placement: (path) => joined?.parts.get(path) ?? { start: 0 },
  };
}

export function decisions(open: OpenFile): Matrix[] {
  return decisionsIn(placedProject(open));
}

export function decisionsIn({ project, placement }: PlacedProject): Matrix[] {
  const program = project.programWith(new Map());
  const files = program.getSourceFiles().filter(({ fileName }) => project.owns(fileName));
  return matricesOf(findDecisions(program, files), placement);
}
