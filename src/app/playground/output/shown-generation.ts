/**
 * The output of whichever target the pane shows. The page's own generation is TypeScript's, or, for
 * code in another language, that of the target on show.
 */
import { useEffect } from "react";
import { create, useStore } from "zustand";
import { compiler } from "../../../compiler/client.ts";
import type { Extent } from "../../../compiler/protocol.ts";
import { isSameExtent, targetExtent } from "../extent.ts";
import { isCurrent } from "../follow-definition.ts";
import { failedResult, type Generation, LOADING, toGeneration } from "../generation.ts";
import {
  currentLanguage,
  session,
  useGeneration,
  useLoadCount,
  useSourceLanguage,
} from "../store.ts";
import { DEFINITION_PATH } from "../workspace.ts";
import { findTarget, type Target, TARGETS } from "./targets.ts";

interface Others {
  /** The session's `loadCount` when these were made. Other code's output is never shown. */
  readonly loadCount: number;
  readonly byTarget: Readonly<Partial<Record<Target["id"], Generation>>>;
}

const useOthers = create<Others>(() => ({ loadCount: -1, byTarget: {} }));

function generationsOf({ loadCount, byTarget }: Others, current: number): Others["byTarget"] {
  return loadCount === current ? byTarget : {};
}

export function shownGeneration(): Generation {
  const { state, loadCount } = session.getState();
  const target = findTarget(state.target);
  if (target === TARGETS[0] || currentLanguage()) return useGeneration.getState();
  return generationsOf(useOthers.getState(), loadCount)[target.id] ?? LOADING;
}

/** Calls the listener when any target has new output, until the result is called. */
export function onGeneration(listener: () => void): () => void {
  const stops = [useGeneration.subscribe(listener), useOthers.subscribe(listener)];
  return () => stops.forEach((stop) => stop());
}

/** Keeps a target's output up with the definition, for as long as it is shown. */
export function useShownGeneration(target: Target, isShown: boolean): Generation {
  const main = useGeneration();
  const loadCount = useLoadCount();
  const other = useOthers((others) => generationsOf(others, loadCount)[target.id]);
  const isMain = useSourceLanguage() !== undefined || target === TARGETS[0];
  // The main generation sets the pace: it waits for a pause in typing, and shares the text.
  const { source } = main;
  const isAsAsked = useStore(
    session,
    ({ state }) => other !== undefined && isSameExtent(other.extent, targetExtent(state)),
  );
  const isBehind = !isMain && isShown && (other?.source !== source || !isAsAsked);
  useEffect(() => {
    if (isBehind && source !== undefined && isCurrent(source))
      void refresh(target, source, targetExtent(session.getState().state));
  }, [isBehind, target, source, other, main, loadCount]);
  return isMain ? main : (other ?? LOADING);
}

async function refresh({ id }: Target, source: string, extent: Extent): Promise<void> {
  const result = await compiler
    .request("generate", { path: DEFINITION_PATH, ...extent }, "output")
    .catch(failedResult);
  if (!result || !isCurrent(source)) return;
  const { loadCount } = session.getState();
  const known = generationsOf(useOthers.getState(), loadCount);
  const generation = toGeneration(source, extent, result, known[id]?.output);
  useOthers.setState({ loadCount, byTarget: { ...known, [id]: generation } });
}
