import { normalizeText } from "../../compiler/normalize-text.ts";
import { checkExercise, type ExerciseOptions } from "./check-exercise.ts";
import { deriveExercise } from "./derive-exercise.ts";
import type { Exercise } from "./exercise-link.ts";

export interface Vetted {
  readonly goals: readonly string[];
  /** The parts of the definition that no goal covers. */
  readonly unchecked: readonly string[];
}

/** Runs the definition to prove that it makes an exercise, or rejects with the reason. */
export async function vetExercise(
  { definition, solution }: Pick<Exercise, "definition" | "solution">,
  options: ExerciseOptions,
): Promise<Vetted> {
  const derived = await deriveExercise(options.compiler, definition);
  const answer = normalizeText(solution ?? derived.solution);
  const solved = await checkExercise(derived, answer, options);
  const missed = solved.goals.find(({ met }) => !met);
  if (missed) {
    const { title, message, expected, actual } = missed;
    const whose = solution === undefined ? "The generator's own answer" : "Your solution";
    const values =
      expected === undefined ? "" : ` Expected \`${expected}\`, but got \`${actual}\`.`;
    throw new Error(`${whose} misses the goal “${title}”. ${message}${values}`);
  }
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
