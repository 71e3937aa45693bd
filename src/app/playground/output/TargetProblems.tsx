import type { ReactElement } from "react";
import type { Diagnostic } from "../../../generator/base/model/result.ts";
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

/** Why an enum got no class, or the diagnostics that only this target has. */
function explaining(generation: Generation, main: Generation): Diagnostic[] {
  // A repository has a reason for nearly every enum, and Problems has the room for them.
  if (generation === main && main.output?.repository) return [];
  // Code in another language: what is not carried over, or why an enum stays.
  if (generation === main && main.extent.target)
    return main.status === "current" ? [...main.diagnostics] : [];
  if (generation === main) return main.diagnostics.filter(({ code }) => code === "plain-style");
  if (generation.source !== main.source) return [];
  const shared = new Set(main.diagnostics.map(keyOf));
  return generation.diagnostics.filter((each) => !shared.has(keyOf(each)));
}

/** Stands under the output, and says why that is not what the reader may expect. */
export function TargetProblems({ target, generation }: TargetProblemsProps): ReactElement | null {
  const own = explaining(generation, useGeneration());
  if (own.length === 0) return null;
  return (
    <section aria-label={`Problems in ${target.label}`} className={styles.problems}>
      <ProblemList source={generation.source} problems={own} />
    </section>
  );
}
