import { isEmbedUrl, withoutEmbedding } from "./embedding.ts";

export type KeyValueStorage = Pick<Storage, "getItem" | "setItem">;

/** What a session needs from the browser. */
export interface Browser {
  /** Either method may throw. */
  readonly storage: KeyValueStorage;
  hash(): string;
  /** The site's address with this hash, also from within an embed. */
  urlFor(hash: string): string;
  /** Adds a history entry and calls the listeners of `onNavigate`. */
  navigate(hash: string, mark?: string): void;
  /** The text attached to the current history entry. It survives a reload, Back and Forward. */
  mark(): string | undefined;
  setMark(mark: string | undefined): void;
  /** Each of these returns a function that removes the listener. */
  onNavigate(listener: () => void): () => void;
  /** Called when the tab is closed, hidden or shown again. */
  onLeave(listener: () => void): () => void;
  onOtherTabWrite(listener: (key: string | null) => void): () => void;
}

function listen(types: readonly string[], listener: (event: Event) => void): () => void {
  for (const type of types) window.addEventListener(type, listener);
  return () => types.forEach((type) => window.removeEventListener(type, listener));
}

export function onNavigate(listener: () => void): () => void {
  return listen(["popstate", "hashchange"], listener);
}

/** Whether the page is shown in someone else's, where it neither reads nor changes stored work. */
export function isEmbedded(): boolean {
  return isEmbedUrl(location.href);
}

const embedWork = new Map<string, string>();

export const realBrowser: Browser = {
  // Where storage is disabled, even reading `localStorage` throws, so it is read on each use.
  storage: {
    getItem: (key) => (isEmbedded() ? (embedWork.get(key) ?? null) : localStorage.getItem(key)),
    setItem: (key, value) =>
      isEmbedded() ? void embedWork.set(key, value) : localStorage.setItem(key, value),
  },
  hash: () => location.hash,
  urlFor: (hash) => withoutEmbedding(location.href).replace(/#.*$/s, "") + hash,
  navigate(hash, mark) {
    // A frame's entries would land in the history of the page around it.
    history[isEmbedded() ? "replaceState" : "pushState"]({ mark }, "", hash);
    window.dispatchEvent(new HashChangeEvent("hashchange"));
  },
  mark: () => (typeof history.state?.mark === "string" ? history.state.mark : undefined),
  setMark: (mark) => history.replaceState({ mark }, ""),
  onNavigate,
  // Phones discard a hidden tab without `pagehide`.
  onLeave: (listener) => listen(["pagehide", "visibilitychange"], listener),
  onOtherTabWrite: (listener) =>
    listen(["storage"], (event) => listener((event as StorageEvent).key)),
};
