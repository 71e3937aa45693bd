export type KeyValueStorage = Pick<Storage, "getItem" | "setItem">;

/** What a session needs from the browser. */
export interface Browser {
  /** Either method may throw. */
  readonly storage: KeyValueStorage;
  hash(): string;
  /** This page's address with another hash. */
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

export const realBrowser: Browser = {
  // Where storage is disabled, even reading `localStorage` throws, so it is read on each use.
  storage: {
    getItem: (key) => localStorage.getItem(key),
    setItem: (key, value) => localStorage.setItem(key, value),
  },
  hash: () => location.hash,
  urlFor: (hash) => location.href.replace(/#.*$/s, "") + hash,
  navigate(hash, mark) {
    history.pushState({ mark }, "", hash);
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
