import { definitionIn } from "../../generator/verify/derive-probes.ts";
import { bareClasses } from "../../generator/visualize/bare-classes.ts";
import type { FlagSetKit } from "../../generator/visualize/flag-set-kit.ts";
import type { OpenFile } from "../workspace.ts";
import { generate } from "./generate.ts";

export function flagSets(open: OpenFile): FlagSetKit[] {
  if (generate(open).code === undefined) return [];
  return definitionIn(open.program, open.file).enums.flatMap(
    ({ model }) => bareClasses(model) ?? [],
  );
}
