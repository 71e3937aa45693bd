import type { languages } from "../monaco.ts";
import { ask } from "./ask.ts";
import { markdown } from "./markdown.ts";

export const signatureHelpProvider: languages.SignatureHelpProvider = {
  signatureHelpTriggerCharacters: ["(", ","],
  signatureHelpRetriggerCharacters: [")"],
  async provideSignatureHelp(model, position) {
    const help = await ask(model, "signatureHelp", { offset: model.getOffsetAt(position) });
    if (!help) return undefined;
    const signatures = help.signatures.map(({ label, documentation, parameters }) => ({
      label,
      documentation: documentation ? markdown(documentation) : undefined,
      parameters: parameters.map(({ start, end, documentation }) => ({
        label: [start, end] satisfies [number, number],
        documentation: documentation ? markdown(documentation) : undefined,
      })),
    }));
    return { value: { ...help, signatures }, dispose: () => undefined };
  },
};
