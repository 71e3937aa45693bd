import { create } from "zustand";
import type { Part } from "../../../text/joined-text.ts";
import { partsOf } from "../../../text/parts.ts";
import { activeOf, useFiles, useParts } from "../files/files-store.ts";
import type { Output } from "../generation.ts";
import { session } from "../store.ts";

/** How the output of several files is shown. */
export const useOutputView = create<"diff" | "file">(() => "diff");

session.subscribe((now, before) => {
  if (now.loadCount !== before.loadCount) useOutputView.setState("diff", true);
});

/** The generated file that is shown whole, if one is. It follows the definition's tabs. */
export function useShownPart(output: Output | undefined): Part | undefined {
  const view = useOutputView();
  const written = useParts();
  const chosen = useFiles((files) => files.chosen);
  const parts = view === "file" && output ? partsOf(output.code) : undefined;
  return parts && activeOf(parts, written && activeOf(written, chosen).name);
}

/** The name of the file that was last chosen among those of a target that names its own. */
export const useChosenFile = create<string | undefined>(() => undefined);

/** The one on show, if there are several. */
export function useShownFile(output: Output | undefined): Part | undefined {
  const chosen = useChosenFile();
  const parts = output?.paths && partsOf(output.code);
  return parts && activeOf(parts, chosen);
}
