import { useEffect, useState } from "react";
import { compiler } from "../../compiler/client.ts";
import type { Extent } from "../../compiler/protocol.ts";
import type { GenerateResult } from "../../generator/base/model/result.ts";
import { failedResult } from "./generation.ts";

const TYPING_PAUSE_MS = 60;

export interface Generated extends GenerateResult {
  /** The text that this was made from, which may be behind the one asked for. */
  readonly source: string;
}

/** Follows a text with the generator, for a page other than the playground. Runs no code. */
export function useGenerated(
  path: string,
  source: string,
  { lean, usedBy }: Extent,
): Generated | undefined {
  const [generated, setGenerated] = useState<Generated>();
  useEffect(() => {
    let isWanted = true;
    const timer = setTimeout(async () => {
      compiler.setFile(path, source);
      const result = await compiler.request("generate", { path, lean, usedBy }).catch(failedResult);
      if (result && isWanted) setGenerated({ ...result, source });
    }, TYPING_PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [path, source, lean, usedBy]);
  return generated;
}
