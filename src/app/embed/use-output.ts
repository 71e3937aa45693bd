import { useEffect, useState } from "react";
import { compiler } from "../../compiler/client.ts";
import type { Extent } from "../../compiler/protocol.ts";
import { extentOf, isSameExtent, targetExtent } from "../playground/extent.ts";
import {
  failedResult,
  type Generation,
  LOADING,
  type Output,
  toGeneration,
} from "../playground/generation.ts";
import { sourceLanguage } from "../playground/import/source-language.ts";
import type { PlaygroundState } from "../share/index.ts";

export const DEFINITION_PATH = "/embed/definition.ts";

const TYPING_PAUSE_MS = 60;

/** Only TypeScript runs in the page. */
export function canRun(state: PlaygroundState): boolean {
  return state.target === "typescript" && !sourceLanguage(state);
}

function extentFor(state: PlaygroundState, known: Output | undefined): Extent {
  return canRun(state) ? extentOf(state, known) : targetExtent(state);
}

/** `undefined` if a newer request in the same lane took its place. */
export async function generate(
  state: PlaygroundState,
  known: Output | undefined,
  lane: "page" | "run",
): Promise<Generation | undefined> {
  const source = state.definition;
  const extent = extentFor(state, known);
  const language = sourceLanguage(state);
  try {
    if (language) {
      const { generateForeign } = await import("../playground/import/on-demand.ts");
      return await generateForeign(source, language, extent, () => known);
    }
    compiler.setFile(DEFINITION_PATH, source);
    const result = await compiler.request("generate", { path: DEFINITION_PATH, ...extent }, lane);
    return result && toGeneration(source, extent, result, known);
  } catch (error) {
    return toGeneration(source, extent, failedResult(error), known);
  }
}

/**
 * Follows the state with the generator, and runs no code. Try it may show code that was written for
 * the output, which in turn has what that code uses, so one edit can take two rounds.
 */
export function useOutput(state: PlaygroundState): Generation {
  const [generation, setGeneration] = useState(LOADING);
  useEffect(() => {
    const { source, extent, output, status } = generation;
    const isAsAsked = status !== "current" || isSameExtent(extent, extentFor(state, output));
    if (source === state.definition && isAsAsked) return;
    let isWanted = true;
    const timer = setTimeout(async () => {
      const next = await generate(state, output, "page");
      if (next && isWanted) setGeneration(next);
    }, TYPING_PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [state, generation]);
  return generation;
}
