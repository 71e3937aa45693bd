import { useEffect, useState } from "react";
import type { Matrix } from "../../../decisions/matrix.ts";
import { isCurrent } from "../follow-definition.ts";
import { useGeneration } from "../store.ts";
import { askMatrices } from "./ask.ts";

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
    askMatrices().then(
      (matrices) => matrices && isCurrent(source) && setFound({ source, matrices }),
      (error: Error) => setFound({ source, matrices: [], failure: error.message }),
    );
  }, [isShown, source]);
  return found;
}
