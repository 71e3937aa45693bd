import { useEffect } from "react";
import { compiler } from "../../../compiler/client.ts";
import type { Files } from "../../../compiler/file-changes.ts";
import { offerFullerImports } from "../../editor/language-service.ts";

/** Apart from the editors' files, since the output on show may be of an earlier definition. */
const SOURCE_PATH = "/whole-api/definition.ts";

/**
 * Lets the editor at `tryPath` offer every part, while the output at `generatedPath` is the lean one
 * of `source`. The whole API is generated when that editor first asks for it.
 */
export function useWholeApi(
  tryPath: string,
  generatedPath: string,
  source: string | undefined,
): void {
  useEffect(() => {
    if (source === undefined) return;
    let made: Promise<Files> | undefined;
    return offerFullerImports(tryPath, () => (made ??= wholeApi(source, generatedPath)));
  }, [tryPath, generatedPath, source]);
}

async function wholeApi(source: string, generatedPath: string): Promise<Files> {
  compiler.setFile(SOURCE_PATH, source);
  // On a failure the editor sees the lean output, and Problems reports what is wrong.
  const result = await compiler.request("generate", { path: SOURCE_PATH }).catch(() => undefined);
  return new Map(result?.code === undefined ? [] : [[generatedPath, result.code]]);
}
