import type { FlagSetKit } from "../../generator/features/visualize/flag-set-kit.ts";
import { flagSetsIn } from "../../generator/features/visualize/flag-sets.ts";
import type { OpenFile } from "../workspace.ts";
import { generate } from "./generate.ts";

export function flagSets(open: OpenFile): FlagSetKit[] {
  const { code, diagnostics } = generate(open);
  const isRead = code !== undefined || diagnostics.every((each) => each.code === "no-enum");
  return isRead ? flagSetsIn(open.program, open.file) : [];
}
