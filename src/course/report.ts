import type { Failure } from "../compiler/examine/check.ts";

export type { Failure };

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
