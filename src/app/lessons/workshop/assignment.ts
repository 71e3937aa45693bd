import type { CheckReport } from "../../../course/index.ts";

/** What a lesson and an exercise have in common. */
export interface Assignment {
  readonly starter: string;
  /** For the generator, where the starter is a class already. */
  readonly plain?: string;
  readonly solution: string;
  /** The goals' titles, shown before the first check. */
  readonly goals: readonly string[];
  /** Runs the attempt. Gives `undefined` when it is aborted. */
  check(attempt: string, signal: AbortSignal): Promise<CheckReport | undefined>;
}

export const ATTEMPT_PATH = "/workshop/attempt.ts";
