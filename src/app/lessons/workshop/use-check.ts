import { useEffect, useRef, useState } from "react";
import type { CheckReport } from "../../../course/index.ts";
import type { Assignment } from "./assignment.ts";

export interface Checking {
  readonly isRunning: boolean;
  /** The last report, and the text that it is about. */
  readonly last?: { readonly report: CheckReport; readonly code: string };
  /** Why the last check gave no report. */
  readonly failure?: string;
}

/** A check ends with the component, and a new one takes the place of the one before. */
export function useCheck(
  assignment: Assignment,
  onPassed: () => void,
): [Checking, (code: string) => Promise<void>] {
  const [checking, setChecking] = useState<Checking>({ isRunning: false });
  const current = useRef<AbortController>(undefined);
  useEffect(() => () => current.current?.abort(), []);

  async function check(code: string): Promise<void> {
    current.current?.abort();
    const { signal } = (current.current = new AbortController());
    setChecking(({ last }) => ({ isRunning: true, last }));
    try {
      const report = await assignment.check(code, signal);
      if (signal.aborted) return;
      setChecking({ isRunning: false, last: report && { report, code } });
      if (report?.passed) onPassed();
    } catch (error) {
      const failure = error instanceof Error ? error.message : String(error);
      if (!signal.aborted) setChecking({ isRunning: false, failure });
    }
  }
  return [checking, check];
}
