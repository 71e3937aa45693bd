import { createRef } from "react";
import { create, useStore } from "zustand";
import type { Diagnostic } from "../../generator/base/model/result.ts";
import type { LanguageName } from "../../importers/languages.ts";
import { createRunStore } from "../console/index.ts";
import type { CodeEditorHandle } from "../editor/index.ts";
import { createPlaygroundSession, type PanelTab, type PlaygroundState } from "../share/index.ts";
import { parseRoute } from "../share/route.ts";
import { EXAMPLES } from "./examples/examples.ts";
import { type Generation, LOADING } from "./generation.ts";
import { sourceLanguage, withEdit } from "./import/source-language.ts";

/** The code and the open view: all that a link or the draft holds. */
export const session = createPlaygroundSession(EXAMPLES);

export function useSession<Key extends keyof PlaygroundState>(key: Key): PlaygroundState[Key] {
  return useStore(session, ({ state }) => state[key]);
}

/** Something about the definition. Only a key that changes the answer draws the component again. */
export function useAboutDefinition<Answer>(ask: (definition: string) => Answer): Answer {
  return useStore(session, ({ state }) => ask(state.definition));
}

/** An editor's key: each piece of code gets its own, so that undo cannot bring in another's text. */
export function useLoadCount(): number {
  return useStore(session, ({ loadCount }) => loadCount);
}

/** The language that the definition is in, if that is not TypeScript. */
export function useSourceLanguage(): LanguageName | undefined {
  return useStore(session, ({ state }) => sourceLanguage(state));
}

export function currentLanguage(): LanguageName | undefined {
  return sourceLanguage(session.getState().state);
}

export function updateSession(change: Partial<PlaygroundState>): void {
  const { state, update } = session.getState();
  const { definition } = change;
  const isEdit =
    definition !== undefined && definition !== state.definition && !("language" in change);
  update(isEdit ? { ...withEdit(state, definition), ...change } : change);
}

export const useGeneration = create<Generation>(() => LOADING);

/** The generator's and the compiler's diagnostics together, with the text that they refer to. */
export const useProblems = create<{
  readonly source: string | undefined;
  readonly problems: readonly Diagnostic[];
}>(() => ({ source: undefined, problems: [] }));

export const runs = createRunStore();

/** Which part of the page a phone shows. Wider screens show all three. */
export const useVisiblePart = create<"definition" | "output" | "panel">(partToOpenAt);

/** A link that names a view was made to show it. */
function partToOpenAt(): "definition" | "output" | "panel" {
  const { source, state } = session.getState();
  if (source === "draft" || source === "opened") return "definition";
  if (state.panel !== "try" || parseRoute(location.hash).params.has("panel")) return "panel";
  return ["typescript", sourceLanguage(state)].includes(state.target) ? "definition" : "output";
}

session.subscribe((now, before) => {
  const isLink = now.source === "link" || now.source === "example";
  if (isLink && now.loadCount !== before.loadCount) useVisiblePart.setState(partToOpenAt(), true);
});

export function showPanel(panel: PanelTab): void {
  updateSession({ panel });
  useVisiblePart.setState("panel", true);
}

/** Both take offsets into the whole text. In a project, the definition's turns to the file's tab. */
export const definitionEditor = createRef<CodeEditorHandle>();
export const outputEditor = createRef<Pick<CodeEditorHandle, "reveal">>();
