import { useEffect, useState } from "react";
import { compiler } from "../../../compiler/client.ts";
import type { StateMachine } from "../../../generator/features/visualize/state-machine.ts";
import { isCurrent } from "../follow-definition.ts";
import { useGeneration } from "../store.ts";
import { DEFINITION_PATH } from "../workspace.ts";

interface Found {
  readonly machines: readonly StateMachine[];
  readonly failure?: string;
}

/** The machines of the last definition that could be generated. */
export function useMachines(): Found | undefined {
  const source = useGeneration(({ status, source }) => (status === "current" ? source : undefined));
  const [found, setFound] = useState<Found>();
  useEffect(() => {
    if (source === undefined || !isCurrent(source)) return;
    compiler.setFile(DEFINITION_PATH, source);
    compiler.request("stateMachines", { path: DEFINITION_PATH }).then(
      (machines) => {
        if (!machines || !isCurrent(source)) return;
        // Most edits change no machine, and then nothing is laid out again.
        const isSame = (before: Found): boolean =>
          JSON.stringify(before) === JSON.stringify({ machines });
        setFound((before) => (before && isSame(before) ? before : { machines }));
      },
      (error: Error) => setFound({ machines: [], failure: error.message }),
    );
  }, [source]);
  return found;
}
