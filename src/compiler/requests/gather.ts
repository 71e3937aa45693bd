import { previewOf, type GatherParams, type GatherPreview } from "../../decisions/preview.ts";
import { gather as gatherSets } from "../../generator/features/gather/gather.ts";
import type { OpenFile } from "../workspace.ts";
import { placedProject, type PlacedProject } from "./decisions.ts";

export function gather(open: OpenFile, params: GatherParams): GatherPreview {
  return gatherIn(placedProject(open), params);
}

export function gatherIn(
  { project, placement }: PlacedProject,
  params: GatherParams,
): GatherPreview {
  const request = { names: new Set([params.enum]), members: params.members, as: params.as };
  const program = project.programWith(new Map());
  return previewOf(gatherSets(project, request), (path) => ({
    name: project.shown(path),
    start: placement(path).start,
    before: program.getSourceFile(path)!.text,
  }));
}
