/** An exercise lives in its link's path, so that the query is free for an attempt. */
import { splitFiles } from "../../text/joined-text.ts";
import { checksum, decodeLink, encodeLink, type LinkProblem } from "../share/link-codec.ts";
import { routeHash } from "../share/route.ts";
import { isRecord } from "../share/state-format.ts";

const VERSION = 2;
export const MAX_TITLE_LENGTH: number = 120;
export const MAX_INSTRUCTIONS_LENGTH: number = 10_000;
export const MAX_HINTS: number = 10;

export interface Exercise {
  readonly title: string;
  /** Markdown. */
  readonly instructions: string;
  /** One file, or several under `// @filename:` lines. */
  readonly definition: string;
  /** Shown in place of the generator's. */
  readonly solution?: string;
  /** Markdown. */
  readonly hints?: readonly string[];
}

/** `undefined` if the exercise is too large for a link. */
export function exerciseHash(exercise: Exercise): string | undefined {
  const { title, instructions, definition, solution, hints } = exercise;
  // A site that knows only version 1 would drop the additions without a word.
  const version = solution === undefined && !hints && !splitFiles(definition) ? 1 : VERSION;
  const code = encodeLink({ title, instructions, definition, solution, hints }, version);
  return code && routeHash("exercise", [code]);
}

export function readExercise(code: string): Exercise | LinkProblem {
  const decoded = decodeLink(code, VERSION);
  if (decoded.problem) return decoded.problem;
  if (!isRecord(decoded.data)) return { cause: "corrupt" };
  const { title, instructions, definition, solution, hints } = decoded.data;
  const isValid =
    typeof definition === "string" &&
    typeof title === "string" &&
    title.length <= MAX_TITLE_LENGTH &&
    typeof instructions === "string" &&
    instructions.length <= MAX_INSTRUCTIONS_LENGTH &&
    (solution === undefined || typeof solution === "string") &&
    (hints === undefined || areHints(hints));
  return isValid ? { title, instructions, definition, solution, hints } : { cause: "corrupt" };
}

function areHints(value: unknown): value is string[] {
  return (
    Array.isArray(value) &&
    value.length <= MAX_HINTS &&
    value.every((hint) => typeof hint === "string" && hint.length <= MAX_INSTRUCTIONS_LENGTH)
  );
}

/** Frozen. It leaves out the teacher's texts, so an attempt outlives a rewording of them. */
export function storageNameOf({ title, definition }: Exercise): string {
  return `exercise/${checksum(JSON.stringify([title, definition]))}`;
}
