import { useEffect, useState } from "react";
import { compiler } from "../../../compiler/client.ts";
import type { Matrix } from "../../../generator/features/decisions/matrix.ts";
import { isCurrent } from "../follow-definition.ts";
import { useGeneration } from "../store.ts";
import { DEFINITION_PATH } from "../workspace.ts";

export interface Found {
  /** The text that the rows' spans refer to. */
  readonly source: string;
  readonly matrices: readonly Matrix[];
  readonly failure?: string;
}

/** Follows the definition while the tab is shown, whether or not anything can be generated. */
export function useMatrices(isShown: boolean): Found | undefined {
  const source = useGeneration((generation) => generation.source);
  const [found, setFound] = useState<Found>();
  useEffect(() => {
    if (!isShown || source === undefined || !isCurrent(source)) return;
    compiler.setFile(DEFINITION_PATH, source);
    compiler.request("decisions", { path: DEFINITION_PATH }).then(
      (matrices) => matrices && isCurrent(source) && setFound({ source, matrices }),
      (error: Error) => setFound({ source, matrices: [], failure: error.message }),
    );
  }, [isShown, source]);
  return found;
}
