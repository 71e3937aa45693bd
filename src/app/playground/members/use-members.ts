import { useEffect, useState } from "react";
import { compiler } from "../../../compiler/client.ts";
import { isCurrent } from "../follow-definition.ts";
import { useGeneration, useLoadCount, useSession } from "../store.ts";
import { DEFINITION_PATH } from "../workspace.ts";
import { useMayRun } from "./permission.ts";
import { readMembers, type MemberGrid } from "./read-members.ts";

/** Starting a sandbox costs more than generating, so it waits for a longer pause in typing. */
const TYPING_PAUSE_MS = 250;

export type Reading = { readonly grids: readonly MemberGrid[] } | { readonly failure: string };

/** The latest reading of the loaded code. It follows the definition while `isShown`. */
export function useMembers(isShown: boolean): Reading | undefined {
  const definition = useSession("definition");
  const loadCount = useLoadCount();
  const mayRun = useMayRun();
  const isReady = useGeneration(
    ({ status, source }) => status === "current" && source === definition,
  );
  const [last, setLast] = useState<{ source: string; loadCount: number; reading: Reading }>();
  const own = last?.loadCount === loadCount ? last : undefined;
  const isFirst = own === undefined;
  const isDue = isShown && mayRun && isReady && own?.source !== definition;

  useEffect(() => {
    if (!isDue) return;
    const controller = new AbortController();
    const timer = setTimeout(
      async () => {
        const reading = await read(definition, controller.signal);
        if (reading && !controller.signal.aborted)
          setLast({ source: definition, loadCount, reading });
      },
      isFirst ? 0 : TYPING_PAUSE_MS,
    );
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [isDue, isFirst, definition, loadCount]);
  return own?.reading;
}

async function read(source: string, signal: AbortSignal): Promise<Reading | undefined> {
  // A link may have been opened a moment ago, and React may not have cancelled this yet.
  if (!isCurrent(source)) return undefined;
  try {
    const kit = await compiler.request("probes", { path: DEFINITION_PATH }, "members");
    return kit && !signal.aborted ? { grids: await readMembers(kit, { signal }) } : undefined;
  } catch (error) {
    return { failure: error instanceof Error ? error.message : String(error) };
  }
}
