import { languageOfFile, type LanguageName } from "../../../importers/languages.ts";
import { isTypeScript } from "../../../text/parts.ts";
import type { EditorLanguage } from "../../editor/index.ts";

/** The grammar of C# is near enough for Java and Kotlin. */
export function editorLanguage(language: LanguageName | undefined): EditorLanguage {
  return language ? "csharp" : "typescript";
}

export function languageOf(name: string): EditorLanguage {
  if (isTypeScript(name) || languageOfFile(name)) return editorLanguage(languageOfFile(name));
  return name.endsWith(".json") ? "json" : "plaintext";
}
