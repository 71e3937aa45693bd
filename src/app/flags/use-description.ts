import { useCallback } from "react";
import type { Description } from "./class/answers.ts";
import type { RunningClass } from "./class/running-class.ts";
import { useValue } from "./store.ts";
import { useAnswer } from "./use-answer.ts";

/** Several panes ask about the same set, and the class answers once. */
const latest = new WeakMap<RunningClass, { value: bigint; answer: Promise<Description> }>();

function describe(type: RunningClass, value: bigint): Promise<Description> {
  if (latest.get(type)?.value !== value)
    latest.set(type, { value, answer: type.ask("describe", value) });
  return latest.get(type)!.answer;
}

/** What the class says of the set on show. */
export function useDescription(type: RunningClass): Description | undefined {
  const value = useValue();
  return useAnswer(useCallback(() => describe(type, value), [type, value]));
}
