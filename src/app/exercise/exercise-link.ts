/** An exercise lives in its link's path, so that the query is free for an attempt. */
import { checksum, decodeLink, encodeLink, type LinkProblem } from "../share/link-codec.ts";
import { routeHash } from "../share/route.ts";
import { isRecord } from "../share/state-format.ts";

const VERSION = 1;
export const MAX_TITLE_LENGTH: number = 120;
export const MAX_INSTRUCTIONS_LENGTH: number = 10_000;

export interface Exercise {
  readonly title: string;
  /** Markdown. */
  readonly instructions: string;
  readonly definition: string;
}

/** `undefined` if the exercise is too large for a link. */
export function exerciseHash({ title, instructions, definition }: Exercise): string | undefined {
  const code = encodeLink({ title, instructions, definition }, VERSION);
  return code && routeHash("exercise", [code]);
}

export function readExercise(code: string): Exercise | LinkProblem {
  const decoded = decodeLink(code, VERSION);
  if (decoded.problem) return decoded.problem;
  if (!isRecord(decoded.data)) return { cause: "corrupt" };
  const { title, instructions, definition } = decoded.data;
  const isValid =
    typeof definition === "string" &&
    typeof title === "string" &&
    title.length <= MAX_TITLE_LENGTH &&
    typeof instructions === "string" &&
    instructions.length <= MAX_INSTRUCTIONS_LENGTH;
  return isValid ? { title, instructions, definition } : { cause: "corrupt" };
}

/** Frozen. It leaves out the instructions, so an attempt outlives a rewording of them. */
export function storageNameOf({ title, definition }: Exercise): string {
  return `exercise/${checksum(JSON.stringify([title, definition]))}`;
}
