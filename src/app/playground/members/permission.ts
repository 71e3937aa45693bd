import { create } from "zustand";
import type { PlaygroundState, SessionState } from "../../share/index.ts";
import { session } from "../store.ts";

function isFromOutside({ source }: SessionState<PlaygroundState>): boolean {
  return source === "link" || source === "opened";
}

/** Whether Members may run the code by itself. That of a link or a file waits for the user. */
export const useMayRun = create<boolean>(() => !isFromOutside(session.getState()));

export function allowRunning(): void {
  useMayRun.setState(true, true);
}

session.subscribe((now, before) => {
  if (now.loadCount === before.loadCount) return;
  // Keeping a link as the draft loads the same code anew, and is not a request to run it.
  const isKept = now.source === "draft" && now.state.definition === before.state.definition;
  if (!isKept) useMayRun.setState(!isFromOutside(now), true);
});
