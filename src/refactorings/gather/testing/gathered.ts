import type { GatherRequest } from "../../../decisions/gathered.ts";
import { languageOfFile } from "../../../importers/languages.ts";
import { parserFor } from "../../../node/import-source.ts";
import { gatherInFiles } from "../gather.ts";

/** The files after gathering, and each place that was left, as "line: reason". */
export async function gathered(texts: Record<string, string>, request: GatherRequest = {}) {
  const files = Object.entries(texts).map(([name, text]) => ({ name, text }));
  const language = languageOfFile(files[0]!.name)!;
  const result = gatherInFiles([{ language, files, parser: await parserFor(language) }], {
    ...request,
    isInPlace: true,
    isChosen: () => true,
  });
  return {
    ...result,
    after: { ...texts, ...Object.fromEntries(result.texts) },
    counts: result.sets.map(({ name, places }) => `${name} ${places.length}`),
    left: result.sets.flatMap(({ left }) => left.map(({ line, reason }) => `${line}: ${reason}`)),
  };
}
