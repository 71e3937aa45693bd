import { useEffect, useState } from "react";
import { compiler } from "../../../compiler/client.ts";
import type { Change } from "../../../generator/base/model/result.ts";
import { isCurrent } from "../follow-definition.ts";
import { useGeneration, useLoadCount } from "../store.ts";
import { DEFINITION_PATH } from "../workspace.ts";

export interface ChangeList {
  /** The text that the changes' spans refer to. */
  readonly source: string;
  readonly changes: readonly Change[];
}

/** The changes of the last good output. They follow the definition while `isShown`. */
export function useChanges(isShown: boolean): ChangeList | undefined {
  const generation = useGeneration();
  const loadCount = useLoadCount();
  const [last, setLast] = useState<ChangeList & { loadCount: number }>();

  useEffect(() => {
    const { status, extent, source = "" } = generation;
    if (!isShown || status !== "current" || !isCurrent(source)) return;
    compiler.request("generate", { path: DEFINITION_PATH, ...extent }, "changes").then(
      (result) => result && setLast({ source, loadCount, changes: result.changes }),
      // The page asks the same of the compiler, and Problems reports the failure.
      () => undefined,
    );
  }, [isShown, generation, loadCount]);
  return last?.loadCount === loadCount ? last : undefined;
}
