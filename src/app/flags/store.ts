import { createRef, useMemo } from "react";
import { create, useStore } from "zustand";
import type { Diagnostic } from "../../generator/base/model/result.ts";
import type { CodeEditorHandle } from "../editor/index.ts";
import { createSession, type Session } from "../share/index.ts";
import type { RunningClass } from "./class/running-class.ts";
import { FLAGS_FORMAT, type FlagsState } from "./flags-format.ts";

export const DEFINITION_PATH = "/flags/definition.ts";

/** The set in the grid, or the one that it is compared with. */
export type Slot = "value" | "other";

export const session: Session<FlagsState> = createSession(FLAGS_FORMAT);

export function useSession<Key extends keyof FlagsState>(key: Key): FlagsState[Key] {
  return useStore(session, ({ state }) => state[key]);
}

export function useLoadCount(): number {
  return useStore(session, ({ loadCount }) => loadCount);
}

export function useValue(): bigint {
  const hex = useSession("value");
  return useMemo(() => BigInt(`0x${hex}`), [hex]);
}

/** The set that the page's is compared with, if any. */
export function useOther(): bigint | undefined {
  const hex = useSession("other");
  return useMemo(() => (hex === undefined ? undefined : BigInt(`0x${hex}`)), [hex]);
}

export function updateSession(change: Partial<FlagsState>): void {
  session.getState().update(change);
}

/** What the page knows about the definition. */
export interface Loaded {
  /** The text that `diagnostics` refer to. */
  readonly source: string | undefined;
  readonly status: "loading" | "current" | "broken" | "no-flags";
  readonly diagnostics: readonly Diagnostic[];
  /** Why the status is `broken`. */
  readonly fault: Pick<Diagnostic, "message"> | Diagnostic | undefined;
  /** The names of the definition's flag sets. */
  readonly choices: readonly string[];
  /** While the status is `broken`, the last good class, if there was one. */
  readonly type: RunningClass | undefined;
}

export const LOADING: Loaded = {
  source: undefined,
  status: "loading",
  diagnostics: [],
  fault: undefined,
  choices: [],
  type: undefined,
};

export const useLoaded = create<Loaded>(() => LOADING);

/** Which pane a phone shows. Wider screens show them all. */
export const useVisiblePane = create<string>(() => "bits");

export const definitionEditor = createRef<CodeEditorHandle>();
