import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Parser } from "web-tree-sitter";
import { importEnums, type ImportResult } from "../importers/import.ts";
import type { LanguageName } from "../importers/languages.ts";
import { parserSource, type WasmName } from "../importers/parsers.ts";
import { WASM_FILES } from "./wasm-files.ts";

const require = createRequire(import.meta.url);

/** The grammars' packages are there for the sources, but not for an installed bundle. */
function pathOf(name: WasmName): string {
  if (import.meta.url.endsWith(".ts")) return require.resolve(WASM_FILES[name]);
  return join(dirname(require.resolve("enumsmith/package.json")), "dist/node/wasm", `${name}.wasm`);
}

export const parserFor: (language: LanguageName) => Promise<Parser> = parserSource((name) =>
  readFile(pathOf(name)),
);

export async function importSource(text: string, language: LanguageName): Promise<ImportResult> {
  return importEnums(text, language, await parserFor(language));
}
