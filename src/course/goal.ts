import type { Check } from "../compiler/examine/check.ts";

export interface Goal {
  /** Plain text in which `backticks` mark code. It is unique within its lesson. */
  readonly title: string;
  /** The goal is met when all of these are. The first that is not gives the report. */
  readonly checks: readonly Check[];
}

/** The goals that follow every lesson's own. */
export const STANDING_GOALS: readonly Goal[] = [
  { title: "The code compiles", checks: [{ kind: "type-checks" }] },
  { title: "No `any`, and no silenced errors", checks: [{ kind: "keeps-types" }] },
];
