/** The output of C#, Java or Kotlin: refactored towards its own language, and else imported. */
import { compiler } from "../../../compiler/client.ts";
import type { Extent, PageResult } from "../../../compiler/protocol.ts";
import { sizeError } from "../../../compiler/sizes.ts";
import type { GenerateResult } from "../../../generator/base/model/result.ts";
import type { LanguageName } from "../../../importers/languages.ts";
import type { Refactored } from "../../../refactorings/generate.ts";
import { soundDefinition, throughImport } from "../../../refactorings/through-import.ts";
import { failedResult, type Generation, type Output, toGeneration } from "../generation.ts";
import { failureText, read } from "./reader.ts";

const IMPORTED_PATH = "/imported/definition.ts";

const NOTHING: GenerateResult = {
  code: undefined,
  diagnostics: [],
  mappings: [],
  changes: [],
  enums: [],
};

/** `undefined` if a newer request took its place. */
export async function generateForeign(
  source: string,
  language: LanguageName,
  extent: Extent,
  lastGood: () => Output | undefined,
): Promise<Generation | undefined> {
  const from = (result: PageResult): Generation => toGeneration(source, extent, result, lastGood());
  const tooLarge = sizeError("/The code", source);
  if (tooLarge) return from(failedResult(tooLarge));
  const { target, lean, include } = extent;
  const refactor = target === language ? { lean, include } : undefined;
  const reply = await read({ text: source, language, refactor }, "output");
  if (!reply) return undefined;
  if ("failure" in reply) return from(failedResult(failureText(reply.failure, language)));
  if ("refactored" in reply) {
    const { refactored, isInPlace } = reply;
    const repository = isInPlace ? { missingPackages: [] } : undefined;
    return withOutcomes(from({ ...refactored, repository }), refactored, lastGood());
  }

  if (!("imported" in reply)) return undefined;
  const definition = soundDefinition(reply.imported);
  if (definition === undefined) return from(throughImport(reply.imported, NOTHING));
  compiler.setFile(IMPORTED_PATH, definition);
  const result = await compiler
    .request("generate", { path: IMPORTED_PATH, ...extent })
    .catch(failedResult);
  if (!result) return undefined;
  const generation = from(throughImport(reply.imported, result));
  // Only the definition's own mappings tell where its first class begins.
  const { opening } = toGeneration(definition, extent, result, lastGood()).output ?? {};
  const { output } = generation;
  return output && opening ? { ...generation, output: { ...output, opening } } : generation;
}

/** The output opens at the first class, and stays where it is for as long as any enum does. */
function withOutcomes(
  generation: Generation,
  { code, outcomes }: Refactored,
  previous: Output | undefined,
): Generation {
  if (code === undefined || !generation.output) return generation;
  const first = outcomes.find(({ result }) => result !== "unchanged");
  const heads = first
    ? ["class", "enum"].map((each) => `${each} ${first.infoClass ?? first.name}`)
    : [];
  const offset = heads.map((each) => code.indexOf(each)).find((each) => each >= 0) ?? 0;
  const isEdit = previous?.outcomes?.some(({ name, line }) =>
    outcomes.some((each) => each.name === name || each.line === line),
  );
  const opening = { id: previous && isEdit ? previous.opening.id : Symbol(), offset };
  return { ...generation, output: { ...generation.output, outcomes, opening } };
}
