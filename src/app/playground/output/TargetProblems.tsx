import type { ReactElement } from "react";
import type { Diagnostic } from "../../../generator/result.ts";
import type { Generation } from "../generation.ts";
import { ProblemList } from "../problems/Problems.tsx";
import { useGeneration } from "../store.ts";
import styles from "./output.module.css";
import type { Target } from "./targets.ts";

interface TargetProblemsProps {
  readonly target: Target;
  readonly generation: Generation;
}

const keyOf = ({ code, line, column }: Diagnostic): string => `${code} ${line} ${column}`;

/** The diagnostics that only this target has. The Problems tab lists the rest. */
export function TargetProblems({ target, generation }: TargetProblemsProps): ReactElement | null {
  const main = useGeneration();
  if (generation === main || generation.source !== main.source) return null;
  const shared = new Set(main.diagnostics.map(keyOf));
  const own = generation.diagnostics.filter((each) => !shared.has(keyOf(each)));
  if (own.length === 0) return null;
  return (
    <section aria-label={`Problems in ${target.label}`} className={styles.problems}>
      <ProblemList source={generation.source} problems={own} />
    </section>
  );
}
