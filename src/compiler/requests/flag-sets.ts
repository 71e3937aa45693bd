import { definitionIn } from "../../generator/features/verify/derive-probes.ts";
import { bareClasses } from "../../generator/features/visualize/bare-classes.ts";
import type { FlagSetKit } from "../../generator/features/visualize/flag-set-kit.ts";
import type { OpenFile } from "../workspace.ts";
import { generate } from "./generate.ts";

export function flagSets(open: OpenFile): FlagSetKit[] {
  if (generate(open).code === undefined) return [];
  return definitionIn(open.program, open.file).enums.flatMap(
    ({ model }) => bareClasses(model) ?? [],
  );
}
