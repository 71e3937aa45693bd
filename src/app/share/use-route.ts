import { useMemo, useSyncExternalStore } from "react";
import { onNavigate } from "./browser.ts";
import { parseRoute, type Route } from "./route.ts";

/** The route in the address bar. */
export function useRoute(): Route {
  const hash = useSyncExternalStore(onNavigate, () => location.hash);
  return useMemo(() => parseRoute(hash), [hash]);
}
