import { useSyncExternalStore } from "react";

/** A phone has room for one pane at a time, whether `upright` or `sideways`. */
export type Screen = "upright" | "sideways" | "large";

// The style sheets and index.html repeat these.
const upright = matchMedia("(max-width: 760px)");
const sideways = matchMedia("(min-width: 560px) and (max-width: 960px) and (max-height: 450px)");
const column = matchMedia("(max-width: 960px)");

function subscribe(onChange: () => void): () => void {
  for (const query of [upright, sideways, column]) query.addEventListener("change", onChange);
  return () => {
    for (const query of [upright, sideways, column]) query.removeEventListener("change", onChange);
  };
}

function currentScreen(): Screen {
  if (sideways.matches) return "sideways";
  return upright.matches ? "upright" : "large";
}

export function useScreen(): Screen {
  return useSyncExternalStore(subscribe, currentScreen);
}

export function isSmallScreen(): boolean {
  return currentScreen() !== "large";
}

export function useSmallScreen(): boolean {
  return useSyncExternalStore(subscribe, isSmallScreen);
}

/** Whether two editors show more of their code one above the other than side by side. */
export function useNarrowColumn(): boolean {
  return useSyncExternalStore(subscribe, () => column.matches && !sideways.matches);
}
