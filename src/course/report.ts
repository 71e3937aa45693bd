import type { Span } from "../generator/result.ts";

/** Why a goal is not met. All of it is plain text, and may quote the attempt. */
export interface Failure {
  /** What was tried, as a sentence in which `backticks` mark code. */
  readonly message: string;
  /** Given together, as code or a short phrase, where there is something to compare. */
  readonly expected?: string;
  readonly actual?: string;
  /** Where to look, as offsets into the attempt after `normalizeText`. */
  readonly span?: Span;
}

/** The parts of `Failure` are present only where the goal is not met. */
export interface GoalResult extends Partial<Failure> {
  readonly title: string;
  readonly met: boolean;
}

export interface CheckReport {
  /** Every goal is met. */
  readonly passed: boolean;
  /** One for each of the lesson's goals, in their order. */
  readonly goals: readonly GoalResult[];
}
