/** Sorts the compiler's errors by cause, from the error's code and the word that it marks. */
import type { Refusal } from "./check.ts";

const UNKNOWN_PROPERTY: ReadonlySet<number> = new Set([2339, 2551, 2576]);
/** A value stands for a type, or the other way round. */
const WRONG_MEANING: ReadonlySet<number> = new Set([2693, 2749]);
/** A read-only array, set or map is one that lacks these. */
const MUTATORS: ReadonlySet<string> = new Set(
  "push pop shift unshift splice sort reverse fill add set delete clear".split(" "),
);

/** A write to a read-only property or index. */
const READ_ONLY: ReadonlySet<number> = new Set([2540, 2542]);
/** A private or protected member or constructor, or `new` on an abstract class. */
const PRIVATE: ReadonlySet<number> = new Set([2341, 2445, 2511, 2673, 2674, 2675, 18013]);
/** A value or an argument that is not assignable, as when it lacks a property or has one too many. */
const WRONG_TYPE: ReadonlySet<number> = new Set([
  2322, 2345, 2353, 2375, 2379, 2559, 2561, 2719, 2739, 2740, 2741, 2769, 2820,
]);

export const EXPECTED_ERROR: Readonly<Record<Refusal, string>> = {
  "read-only": "an error because it is read-only",
  private: "an error because it is private",
  "wrong type": "an error because the types do not fit",
};

export function refusalOf(code: number, word: string): Refusal | undefined {
  if (READ_ONLY.has(code) || (UNKNOWN_PROPERTY.has(code) && MUTATORS.has(word))) return "read-only";
  if (PRIVATE.has(code)) return "private";
  return WRONG_TYPE.has(code) ? "wrong type" : undefined;
}

/** Whether the code asks for something that the module does not have. */
export function isAbsence(code: number, word: string): boolean {
  return WRONG_MEANING.has(code) || (UNKNOWN_PROPERTY.has(code) && !MUTATORS.has(word));
}
