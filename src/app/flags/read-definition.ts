import { compiler } from "../../compiler/client.ts";
import { sizeError } from "../../compiler/sizes.ts";
import type { Diagnostic } from "../../generator/base/model/result.ts";
import { detectLanguage } from "../../importers/detect.ts";
import { soundDefinition, throughImport } from "../../refactorings/through-import.ts";
import { failureText, read } from "../playground/import/reader.ts";
import { DEFINITION_PATH } from "./store.ts";

const IMPORTED_PATH = "/flags/imported.ts";

interface Read {
  /** Where the compiler has the definition, as TypeScript. */
  readonly path: string;
  /** Their places are in the source. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Hands a source to the compiler, through the importer if it is in another language. */
export async function readDefinition(
  source: string,
  signal: AbortSignal,
): Promise<Read | undefined> {
  const language = detectLanguage(source);
  if (!language) {
    compiler.setFile(DEFINITION_PATH, source);
    const result = await compiler.request("generate", { path: DEFINITION_PATH });
    return result && { path: DEFINITION_PATH, diagnostics: result.diagnostics };
  }
  const tooLarge = sizeError("/The code", source);
  if (tooLarge) throw tooLarge;
  const reply = await read({ text: source, language }, "flags");
  if (!reply || signal.aborted) return undefined;
  if ("failure" in reply) throw new Error(failureText(reply.failure, language));
  if (!("imported" in reply)) return undefined;
  compiler.setFile(IMPORTED_PATH, soundDefinition(reply.imported) ?? "");
  const result = await compiler.request("generate", { path: IMPORTED_PATH });
  return (
    result && {
      path: IMPORTED_PATH,
      diagnostics: throughImport(reply.imported, result).diagnostics,
    }
  );
}
