import { splitFiles } from "../../text/joined-text.ts";
import { checkExercise, type ExerciseOptions } from "./check-exercise.ts";
import { deriveExercise } from "./derive-exercise.ts";

export interface Vetted {
  readonly goals: readonly string[];
  /** The parts of the definition that no goal covers. */
  readonly unchecked: readonly string[];
}

/** Runs the definition to prove that it makes an exercise, or rejects with the reason. */
export async function vetExercise(definition: string, options: ExerciseOptions): Promise<Vetted> {
  if ((splitFiles(definition)?.length ?? 1) > 1)
    throw new Error("An exercise is one file. Put the enum and the code that uses it into one.");
  const derived = await deriveExercise(options.compiler, definition);
  const solved = await checkExercise(derived, derived.solution, options);
  const missed = solved.goals.find(({ met }) => !met);
  if (missed)
    throw new Error(
      `The generator's own answer misses the goal “${missed.title}”. ${missed.message}`,
    );
  if ((await checkExercise(derived, definition, options)).passed)
    throw new Error("The definition meets every goal as it is, so there is nothing to refactor.");
  return {
    goals: solved.goals.map(({ title }) => title),
    unchecked: [
      ...solved.skipped.map((title) => `${title}: the definition gives no steady result.`),
      ...derived.plan.gaps.map(({ title, reason }) => `\`${title}\`: ${reason}`),
    ],
  };
}
