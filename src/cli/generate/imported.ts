/** C#, Java and Kotlin inputs: imported first, and then generated like any definition. */
import type { Diagnostic } from "../../generator/base/model/result.ts";
import { detectLanguage } from "../../importers/detect.ts";
import { languageOfFile } from "../../importers/languages.ts";
import type { Compilation } from "../../node/compile.ts";
import type { Job } from "./plan.ts";
import type { Target } from "./targets.ts";

export function unchanged(
  code: string | undefined,
  diagnostics: readonly Diagnostic[] = [],
): Compilation {
  return { result: { code, diagnostics, mappings: [], changes: [], enums: [] }, dependencies: [] };
}

/** A file's name tells its language. Standard input has only its look. */
export async function compileInput(
  source: string,
  { input, output }: Job,
  target: Target,
): Promise<Compilation> {
  const language = input === undefined ? detectLanguage(source) : languageOfFile(input);
  if (!language) return target.compile(source, input, output);

  const { importSource } = await import("../../node/import-source.ts");
  const { definition, diagnostics, origins } = await importSource(source, language);
  if (definition === undefined || diagnostics.some(({ severity }) => severity === "error"))
    return unchanged(undefined, diagnostics);
  // The definition imports nothing, so it needs no place on the disk.
  const { result } = await target.compile(definition, undefined, undefined);
  const moved = result.diagnostics.map((each) => ({
    ...each,
    ...origins[each.line - 1],
    fixes: [],
  }));
  return unchanged(
    result.code,
    [...diagnostics, ...moved].sort((a, b) => a.start - b.start),
  );
}
