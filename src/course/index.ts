/** The lessons and their checker. Nothing here draws, or loads the compiler. */
export { checkAttempt, type CheckOptions } from "./check-attempt.ts";
export type { Goal } from "./goal.ts";
export type { Lesson } from "./lesson.ts";
export { findLesson, LESSONS } from "./lessons.ts";
export type { CheckReport, Failure, GoalResult } from "./report.ts";
