import type { Browser } from "../browser.ts";

/** One tab with a history, over storage that several tabs may share. */
export function fakeBrowser(hash = "", stored = new Map<string, string>()) {
  const entries: { hash: string; mark?: string }[] = [{ hash }];
  let at = 0;
  const listeners = {
    navigate: new Set<() => void>(),
    leave: new Set<() => void>(),
    write: new Set<(key: string) => void>(),
  };
  const adder =
    <Listener>(set: Set<Listener>) =>
    (listener: Listener) => {
      set.add(listener);
      return () => void set.delete(listener);
    };

  function go(steps: number) {
    at += steps;
    listeners.navigate.forEach((listener) => listener());
  }

  const browser: Browser = {
    storage: {
      getItem: (key) => stored.get(key) ?? null,
      setItem: (key, value) => void stored.set(key, value),
    },
    hash: () => entries[at]!.hash,
    urlFor: (hash) => hash,
    navigate(hash, mark) {
      entries.splice(at + 1, Infinity, { hash, mark });
      go(1);
    },
    mark: () => entries[at]!.mark,
    setMark: (mark) => void (entries[at]!.mark = mark),
    onNavigate: adder(listeners.navigate),
    onLeave: adder(listeners.leave),
    onOtherTabWrite: adder(listeners.write),
  };

  return {
    ...browser,
    stored,
    entries,
    go,
    leave() {
      listeners.leave.forEach((listener) => listener());
      Object.values(listeners).forEach((set) => set.clear());
    },
    announceWrite: (key: string) => listeners.write.forEach((listener) => listener(key)),
  };
}
