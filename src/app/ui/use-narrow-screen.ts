import { useSyncExternalStore } from "react";

/** The same width as the style sheets' phone breakpoint. */
const narrow = matchMedia("(max-width: 760px)");

function subscribe(onChange: () => void): () => void {
  narrow.addEventListener("change", onChange);
  return () => narrow.removeEventListener("change", onChange);
}

export function isNarrowScreen(): boolean {
  return narrow.matches;
}

export function useNarrowScreen(): boolean {
  return useSyncExternalStore(subscribe, isNarrowScreen);
}
