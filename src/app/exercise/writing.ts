import { create } from "zustand";
import { type Exercise, MAX_INSTRUCTIONS_LENGTH } from "./exercise-link.ts";

export interface Writing {
  readonly title: string;
  readonly instructions: string;
  readonly solution: string;
  readonly hints: readonly string[];
}

/** Outlives the dialog, so that closing it to mend the definition loses no writing. */
export const useWriting = create<Writing>(() => ({
  title: "",
  instructions:
    "Refactor the code by hand until it meets the goals, without changing what it does. Press **Check** to see how far you are.",
  solution: "",
  hints: [],
}));

/** Leaves out what is blank. Throws for a text that is too long, which a `maxLength` would cut without a word. */
export function exerciseOf(
  { title, instructions, solution, hints }: Writing,
  definition: string,
): Exercise {
  for (const [index, text] of [instructions, ...hints].entries()) {
    const excess = text.length - MAX_INSTRUCTIONS_LENGTH;
    const subject = index === 0 ? "The instructions are" : `Hint ${index} is`;
    if (excess > 0) throw new Error(`${subject} ${excess} characters too long.`);
  }
  const written = hints.filter((hint) => hint.trim() !== "");
  return {
    title: title.trim(),
    instructions,
    definition,
    solution: solution.trim() === "" ? undefined : solution,
    hints: written.length > 0 ? written : undefined,
  };
}
