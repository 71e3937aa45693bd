import type { Outcome } from "../program.ts";

/** What one case of a task did. */
export interface Observation {
  /** `missing`: the module lacks what the task names. */
  readonly ending: "returned" | "threw" | "missing";
  /** The result or the error, for people. Members go by their names. */
  readonly text: string;
  /** What else happened, for people: console output, calls of callbacks, changed arguments. */
  readonly effects: string;
  /** Equal for two cases that behaved the same. */
  readonly key: string;
  /** The result holds something that `key` says little of, such as a function. */
  readonly isPartial: boolean;
}

export type Observed =
  | { readonly status: "finished"; readonly observations: readonly Observation[] }
  | Exclude<Outcome, { status: "finished" }>;

/** Users' code shares the worker with the probes, so the answer's shape is checked. */
export function readObserved(outcome: Outcome, count: number): Observed {
  if (outcome.status !== "finished") return outcome;
  const { value } = outcome;
  return Array.isArray(value) && value.length === count && Array.from(value).every(isObservation)
    ? { status: "finished", observations: value }
    : { status: "failed", message: "The code interfered with the probe." };
}

function isObservation(value: unknown): value is Observation {
  const { ending, text, effects, key, isPartial } = Object(value) as Record<string, unknown>;
  return (
    (ending === "returned" || ending === "threw" || ending === "missing") &&
    [text, effects, key].every((each) => typeof each === "string") &&
    typeof isPartial === "boolean"
  );
}
