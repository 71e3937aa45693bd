import { isTypeScript } from "../../../text/parts.ts";
import type { EditorLanguage } from "../../editor/index.ts";

export function languageOf(name: string): EditorLanguage {
  if (isTypeScript(name)) return "typescript";
  return name.endsWith(".json") ? "json" : "plaintext";
}
