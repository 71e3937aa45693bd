import type { GenerateResult } from "../../generator/base/model/result.ts";
import { type Generation, toGeneration } from "./generation.ts";

/** The first example's output, which a production build generates and leaves in index.html. */
export function readFirstOutput(): Generation | undefined {
  const json = globalThis.document?.getElementById("first-output")?.textContent;
  if (!json) return undefined;
  const { source, result }: { source: string; result: GenerateResult } = JSON.parse(json);
  return toGeneration(source, result, undefined);
}
