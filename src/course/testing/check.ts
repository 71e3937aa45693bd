import { inProcessCompiler } from "../../compiler/testing/in-process-worker.ts";
import { connectToThread } from "../../sandbox/testing/thread.ts";
import { checkAttempt, type CheckOptions } from "../check-attempt.ts";
import type { Lesson } from "../lesson.ts";

export const compiler = inProcessCompiler();

/** Checks an attempt as the page does, with a thread for a sandbox. */
export async function check(
  lesson: Pick<Lesson, "goals">,
  attempt: string,
  options: Partial<CheckOptions> = {},
) {
  return (await checkAttempt(lesson, attempt, { compiler, connect: connectToThread, ...options }))!;
}
