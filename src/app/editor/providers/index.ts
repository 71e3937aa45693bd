import { languages } from "../monaco.ts";
import { completionProvider } from "./completions.ts";
import { hoverProvider } from "./hover.ts";
import { quickFixProvider } from "./quick-fixes.ts";
import { signatureHelpProvider } from "./signature-help.ts";

export { definitionModels } from "./quick-fixes.ts";

/** Connects Monaco's TypeScript features to the compiler's worker. */
export function registerProviders(): void {
  languages.registerCompletionItemProvider("typescript", completionProvider);
  languages.registerHoverProvider("typescript", hoverProvider);
  languages.registerSignatureHelpProvider("typescript", signatureHelpProvider);
  languages.registerCodeActionProvider("typescript", quickFixProvider, {
    providedCodeActionKinds: ["quickfix"],
  });
}
