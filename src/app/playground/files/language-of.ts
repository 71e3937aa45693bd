import { languageOfFile, type LanguageName } from "../../../importers/languages.ts";
import { isTypeScript } from "../../../text/parts.ts";
import type { EditorLanguage } from "../../editor/index.ts";

export function editorLanguage(language: LanguageName | undefined): EditorLanguage {
  return language ?? "typescript";
}

export function languageOf(name: string): EditorLanguage {
  if (isTypeScript(name) || languageOfFile(name)) return editorLanguage(languageOfFile(name));
  return name.endsWith(".json") ? "json" : "plaintext";
}
