import type { Extent } from "../../compiler/protocol.ts";
import type { GenerateResult } from "../../generator/base/model/result.ts";
import { type Generation, toGeneration } from "./generation.ts";

export interface FirstOutput {
  readonly source: string;
  readonly extent: Extent;
  readonly result: GenerateResult;
}

/** The first example's output, which a production build generates and leaves in index.html. */
export function readFirstOutput(): Generation | undefined {
  const json = globalThis.document?.getElementById("first-output")?.textContent;
  if (!json) return undefined;
  const { source, extent, result }: FirstOutput = JSON.parse(json);
  return toGeneration(source, extent, result, undefined);
}
