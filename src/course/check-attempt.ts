import type { CompilerClient } from "../compiler/compiler-client.ts";
import type { Connect } from "../sandbox/frame.ts";
import type { Lesson } from "./lesson.ts";
import type { CheckReport } from "./report.ts";

export interface CheckOptions {
  /** The page's compiler. The checker keeps its own files in it, under `/course/`. */
  readonly compiler: CompilerClient;
  /** Aborting stops the attempt's code. */
  readonly signal?: AbortSignal;
  /** Tests give a thread in place of the sandbox's frame. */
  readonly connect?: Connect;
}

/**
 * Checks an attempt against a lesson's goals. This runs the attempt, in the sandbox. Whatever is
 * wrong with the attempt is in the report. Resolves to `undefined` when aborted or when a newer
 * check takes its place, and rejects only with a `CompilerError`.
 */
export async function checkAttempt(
  lesson: Pick<Lesson, "goals">,
  _attempt: string,
  _options: CheckOptions,
): Promise<CheckReport | undefined> {
  const message = "This goal cannot be checked yet.";
  return {
    passed: false,
    goals: lesson.goals.map(({ title }) => ({ title, met: false, message })),
  };
}
