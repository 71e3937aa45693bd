/** C#, Java and Kotlin inputs: refactored towards their own language, and else imported first. */
import type { Diagnostic, GenerateResult } from "../../generator/base/model/result.ts";
import { detectLanguage } from "../../importers/detect.ts";
import { languageOfFile, LANGUAGES, type LanguageName } from "../../importers/languages.ts";
import type { Compilation } from "../../node/compile.ts";
import { soundDefinition, throughImport } from "../../refactorings/through-import.ts";
import type { Job } from "./plan.ts";
import { diagnosticsIn, joinInputs, splitImport } from "./split-import.ts";
import type { Target } from "./targets.ts";

export interface Input extends Job {
  readonly source: string;
}

/** The C# compiler takes such a file for generated code, in which `?` on a class is a warning. */
const GENERATED_CSHARP = /\.(g|g\.i|generated|designer)\.cs$/i;

export function unchanged(
  code: string | undefined,
  diagnostics: readonly Diagnostic[] = [],
): Compilation {
  return { result: { code, diagnostics, mappings: [], changes: [], enums: [] }, dependencies: [] };
}

/** Compiles the inputs of one program. A file's name tells its language, and standard input's look. */
export async function compileInputs(
  inputs: readonly Input[],
  target: Target,
): Promise<Compilation[]> {
  const { source, input, output } = inputs[0]!;
  const language = input === undefined ? detectLanguage(source) : languageOfFile(input);
  if (!language) return [await target.compile(source, input, output)];
  const results =
    (target.name === language ? await refactored(inputs, language, target) : undefined) ??
    (await imported(inputs, language, target));
  return results.map((result) => ({ result, dependencies: [] }));
}

async function refactored(
  inputs: readonly Input[],
  language: LanguageName,
  { extent }: Target,
): Promise<GenerateResult[] | undefined> {
  const { parserFor } = await import("../../node/import-source.ts");
  const { refactorTexts } = await import("../../refactorings/generate.ts");
  const texts = inputs.map(({ input, source }) => ({
    name: input ?? `stdin${LANGUAGES[language].extensions[0]}`,
    text: source,
  }));
  const results = refactorTexts(texts, { ...extent, language }, await parserFor(language));
  return results?.map((result, index) => {
    const { input = "", output = "" } = inputs[index]!;
    const losesContext = GENERATED_CSHARP.test(output) && !GENERATED_CSHARP.test(input);
    const code = result.code?.replaceAll("\r\n", "\n");
    return { ...result, code: code && losesContext ? `#nullable restore\n${code}` : code };
  });
}

/** A file that has neither code nor an error has no enum of its own. */
async function imported(
  inputs: readonly Input[],
  language: LanguageName,
  target: Target,
): Promise<GenerateResult[]> {
  const { importSource } = await import("../../node/import-source.ts");
  const { text, places } = joinInputs(
    inputs.map(({ input = "", source }) => ({ name: input, text: source })),
  );
  const whole = await importSource(text, language);
  const parts = inputs.length === 1 ? [whole] : splitImport(whole, places);
  const diagnostics = [...whole.diagnostics];
  const made: Pick<GenerateResult, "code" | "paths">[] = [];
  for (const [index, part] of parts.entries()) {
    const own = diagnosticsIn(places[index]!, whole.diagnostics);
    const definition = part && soundDefinition({ ...part, diagnostics: own });
    // The definition imports nothing, so it needs no place on the disk.
    const result = definition && (await target.compile(definition, undefined, undefined)).result;
    if (result)
      diagnostics.push(...throughImport({ ...part, diagnostics: [] }, result).diagnostics);
    made.push(result ? { code: result.code, paths: result.paths } : { code: undefined });
  }
  diagnostics.sort((a, b) => a.start - b.start);
  const results = places.map((place, index) => ({
    ...unchanged(undefined, diagnosticsIn(place, diagnostics)).result,
    ...made[index],
  }));

  // Enums of one name clash in one definition, but not in outputs of their own.
  const enumless = inputs.filter((_, index) => !parts[index]);
  if (inputs.length - enumless.length < 2) return results;
  for (const [index, input] of inputs.entries()) {
    const isRenamed = results[index]!.diagnostics.some(({ code }) => code === "import-renamed");
    if (!isRenamed || !parts[index]) continue;
    const [alone] = await imported([input, ...enumless], language, target);
    if (alone!.code !== undefined) results[index] = alone!;
  }
  return results;
}
