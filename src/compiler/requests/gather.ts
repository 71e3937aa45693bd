import { gather as gatherSets } from "../../generator/features/gather/gather.ts";
import type { GatherParams, GatherPreview } from "../protocol.ts";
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
  const { sets, texts } = gatherSets(project, request);
  const program = project.programWith(new Map());
  return {
    name: sets[0]?.name ?? "",
    count: sets.flatMap(({ places }) => places).length,
    files: [...texts]
      .map(([path, after]) => ({
        name: project.shown(path),
        start: placement(path).start,
        before: program.getSourceFile(path)!.text,
        after,
      }))
      .sort((a, b) => a.start - b.start),
    left: sets.flatMap(({ left }) =>
      left.map((each) => ({ ...each, file: project.shown(each.file) })),
    ),
  };
}
