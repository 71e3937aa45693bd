import { useEffect, useState } from "react";
import { compiler, normalizeText } from "../../../compiler/client.ts";
import type { FileComparison } from "../../../generator/features/compare/compare-file.ts";
import { isCurrent } from "../follow-definition.ts";
import { failedResult } from "../generation.ts";
import { useGeneration } from "../store.ts";
import { DEFINITION_PATH } from "../workspace.ts";
import type { Baseline } from "./baseline.ts";

export interface Compared extends FileComparison {
  /** The definition that the places and the fix refer to. */
  readonly source: string;
  readonly baseline: Baseline;
}

/** Follows the definition while the tab is shown. */
export function useComparison(baseline: Baseline, isShown: boolean): Compared | undefined {
  const generation = useGeneration();
  const [compared, setCompared] = useState<Compared>();
  useEffect(() => {
    const { source } = generation;
    if (!isShown || source === undefined || !isCurrent(source)) return;
    let isWanted = true;
    void compiler
      .request("compare", { path: DEFINITION_PATH, earlier: normalizeText(baseline.text) })
      .catch(failedComparison)
      .then((result) => result && isWanted && setCompared({ ...result, source, baseline }));
    return () => {
      isWanted = false;
    };
  }, [baseline, generation, isShown]);
  return compared?.baseline === baseline ? compared : undefined;
}

function failedComparison(error: unknown): FileComparison {
  const errors = { old: [], new: failedResult(error).diagnostics };
  return { findings: [], pin: undefined, errors };
}
