import { registerCSharp } from "../csharp-language.ts";
import { languages } from "../monaco.ts";
import { completionProvider } from "./completions.ts";
import { hoverProvider } from "./hover.ts";
import { quickFixProvider } from "./quick-fixes.ts";
import { signatureHelpProvider } from "./signature-help.ts";

export { definitionModels } from "./quick-fixes.ts";

/** Colours C#, and connects Monaco's TypeScript features to the compiler's worker. */
export function registerProviders(): void {
  registerCSharp();
  languages.registerCompletionItemProvider("typescript", completionProvider);
  languages.registerHoverProvider("typescript", hoverProvider);
  languages.registerSignatureHelpProvider("typescript", signatureHelpProvider);
  languages.registerCodeActionProvider("typescript", quickFixProvider, {
    providedCodeActionKinds: ["quickfix"],
  });
}
