/** Imports one text off the main thread. It downloads only that language's grammar. */
import kotlin from "@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm?url";
import csharp from "tree-sitter-c-sharp/tree-sitter-c_sharp.wasm?url";
import java from "tree-sitter-java/tree-sitter-java.wasm?url";
import runtime from "web-tree-sitter/web-tree-sitter.wasm?url";
import { importEnums } from "../../../importers/import.ts";
import { parserSource } from "../../../importers/parsers.ts";
import type { ImportReply, ImportRequest } from "./import-in-worker.ts";

const parserFor = parserSource(async (name) => {
  const response = await fetch({ runtime, csharp, java, kotlin }[name]);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
});

async function answer({ text, language }: ImportRequest): Promise<ImportReply> {
  const parser = await parserFor(language).catch(() => undefined);
  if (!parser) return { failure: "download" };
  try {
    return importEnums(text, language, parser);
  } catch {
    return { failure: "crash" };
  }
}

self.onmessage = async ({ data }: MessageEvent<ImportRequest>) =>
  self.postMessage(await answer(data));
