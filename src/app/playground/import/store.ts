/** The offer to convert a definition that is in another language, and what came of it. */
import { create } from "zustand";
import type { Diagnostic } from "../../../generator/base/model/result.ts";
import { type LanguageName, LANGUAGES } from "../../../importers/languages.ts";
import { definitionEditor, session, updateSession } from "../store.ts";
import { withNewText } from "./source-language.ts";

export interface Attempt {
  readonly original: string;
  readonly language: LanguageName;
  readonly status: "working" | "failed" | "converted";
  readonly definition?: string;
  readonly summary?: string;
  /** Their lines are those of `original`. */
  readonly diagnostics?: readonly Diagnostic[];
}

interface ImportState {
  readonly attempt?: Attempt;
}

export const useImport = create<ImportState>(() => ({}));

function currentText(): string {
  return session.getState().state.definition;
}

export async function convert(language: LanguageName): Promise<void> {
  const original = currentText();
  const { attempt } = useImport.getState();
  if (attempt?.status === "working" && attempt.original === original) return;
  const show = (outcome: Omit<Attempt, "original" | "language">): void =>
    useImport.setState({ attempt: { original, language, ...outcome } });
  show({ status: "working" });

  const { label } = LANGUAGES[language];
  const reader = await import("./on-demand.ts").catch(() => undefined);
  if (!reader)
    return show({ status: "failed", summary: "Check your connection and reload the page." });
  const reply = await reader.read({ text: original, language }, "convert");
  // What was typed in the meantime must not be overwritten.
  if (!reply || currentText() !== original) return dismiss();
  if ("failure" in reply)
    return show({ status: "failed", summary: reader.failureText(reply.failure, language) });
  if (!("imported" in reply)) return dismiss();
  const { definition, diagnostics, enums } = reply.imported;
  if (definition === undefined)
    return show({ status: "failed", summary: "Nothing could be converted.", diagnostics });
  const subject = enums.length === 1 ? enums[0] : `${enums.length} enums`;
  show({
    status: "converted",
    summary: `Converted ${subject} from ${label}.`,
    definition,
    diagnostics,
  });
  updateSession(withNewText(session.getState().state, definition));
  requestAnimationFrame(() => definitionEditor.current?.reveal({ start: 0, end: 0 }));
}

export function undo({ original, language }: Attempt): void {
  updateSession(withNewText(session.getState().state, original, language));
}

export function dismiss(): void {
  useImport.setState({ attempt: undefined });
}
