/** Reads C#, Java and Kotlin off the main thread. It downloads only the grammar that is asked for. */
import kotlin from "@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm?url";
import csharp from "tree-sitter-c-sharp/tree-sitter-c_sharp.wasm?url";
import java from "tree-sitter-java/tree-sitter-java.wasm?url";
import runtime from "web-tree-sitter/web-tree-sitter.wasm?url";
import { importEnums } from "../../../importers/import.ts";
import { LANGUAGES } from "../../../importers/languages.ts";
import { parserSource } from "../../../importers/parsers.ts";
import { gatherInText, matricesInText } from "../../../refactorings/gather/in-text.ts";
import { refactorTexts } from "../../../refactorings/generate.ts";
import { projectKindOf } from "../../../refactorings/project-kinds.ts";
import { splitFiles } from "../../../text/joined-text.ts";
import type { ReadReply, ReadRequest } from "./protocol.ts";

const parserFor = parserSource(async (name) => {
  const response = await fetch({ runtime, csharp, java, kotlin }[name]);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
});

async function answer({ text, language, refactor, decide }: ReadRequest): Promise<ReadReply> {
  const parser = await parserFor(language).catch(() => undefined);
  if (!parser) return { failure: "download" };
  try {
    if (decide === "matrices") return { matrices: matricesInText(text, language, parser) };
    if (decide) return gatherInText(text, language, parser, decide);
    // A project file says that these are all the files there are.
    const kind = projectKindOf(language);
    const isInPlace = splitFiles(text)?.some(({ name }) => kind?.project.test(name)) ?? false;
    const texts = [{ name: `Definition${LANGUAGES[language].extensions[0]}`, text }];
    const [refactored] =
      (refactor && refactorTexts(texts, { ...refactor, language, isInPlace }, parser)) ?? [];
    if (refactored) return { refactored, isInPlace };
    return { imported: importEnums(text, language, parser) };
  } catch {
    return { failure: "crash" };
  }
}

self.onmessage = async ({ data }: MessageEvent<ReadRequest>) =>
  self.postMessage(await answer(data));
