/** The offer to convert a definition that is in another language, and what came of it. */
import { create } from "zustand";
import type { Diagnostic } from "../../../generator/base/model/result.ts";
import { detectLanguage } from "../../../importers/detect.ts";
import { type LanguageName, languageOfFile, LANGUAGES } from "../../../importers/languages.ts";
import { partsOf } from "../../../text/parts.ts";
import { definitionEditor, session, updateSession, useAboutDefinition } from "../store.ts";
import { importInWorker } from "./import-in-worker.ts";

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
  /** A file's name settles what its text leaves open. */
  readonly opened?: { readonly text: string; readonly language: LanguageName };
}

export const useImport = create<ImportState>(() => ({}));

function currentText(): string {
  return session.getState().state.definition;
}

/** Call this once a file has become the definition. */
export function noteOpenedFile(name: string): void {
  const language = languageOfFile(name);
  useImport.setState({ opened: language && { text: currentText(), language } });
}

/** Several components ask about each text. */
let detected: { readonly text: string; readonly language: LanguageName | undefined } | undefined;

/** The language that the definition is in, if that is not TypeScript. */
export function useForeignLanguage(): LanguageName | undefined {
  const opened = useImport((state) => state.opened);
  return useAboutDefinition((text) => {
    if (opened?.text === text) return opened.language;
    if (detected?.text !== text)
      detected = { text, language: partsOf(text) ? undefined : detectLanguage(text) };
    return detected.language;
  });
}

export async function convert(language: LanguageName): Promise<void> {
  const original = currentText();
  const { attempt } = useImport.getState();
  if (attempt?.status === "working" && attempt.original === original) return;
  const show = (outcome: Omit<Attempt, "original" | "language">): void =>
    useImport.setState({ attempt: { original, language, ...outcome } });
  show({ status: "working" });

  // What is typed in the meantime must not be overwritten.
  const edited = new AbortController();
  const unsubscribe = session.subscribe(
    ({ state }) => state.definition !== original && edited.abort(),
  );
  const reply = await importInWorker({ text: original, language }, edited.signal).finally(
    unsubscribe,
  );
  if (!reply) return dismiss();
  const { label } = LANGUAGES[language];
  if ("failure" in reply) {
    const summary =
      reply.failure === "download"
        ? `The ${label} reader could not be loaded. Check your connection and try again.`
        : `The ${label} reader failed on this text. Try the enum alone.`;
    return show({ status: "failed", summary });
  }
  const { definition, diagnostics, enums } = reply;
  if (definition === undefined)
    return show({ status: "failed", summary: "Nothing could be converted.", diagnostics });
  const subject = enums.length === 1 ? enums[0] : `${enums.length} enums`;
  show({
    status: "converted",
    summary: `Converted ${subject} from ${label}.`,
    definition,
    diagnostics,
  });
  updateSession({ definition });
  requestAnimationFrame(() => definitionEditor.current?.reveal({ start: 0, end: 0 }));
}

export function undo({ original }: Attempt): void {
  updateSession({ definition: original });
}

export function dismiss(): void {
  useImport.setState({ attempt: undefined });
}
