import { lazy, type ReactElement, Suspense, useState } from "react";
import { Loading } from "../../ui/Loading.tsx";
import type { ViewProps } from "../panels.ts";
import { useLoadCount } from "../store.ts";

const Decisions = lazy(() => import("./Decisions.tsx"));

/** Fetches the view when its tab is first opened. */
export function DecisionsPanel({ isShown }: ViewProps): ReactElement | null {
  const loadCount = useLoadCount();
  const [wasShown, setWasShown] = useState(isShown);
  if (isShown && !wasShown) setWasShown(true);
  if (!wasShown) return null;
  return (
    <Suspense fallback={<Loading>Looking for decisions…</Loading>}>
      <Decisions key={loadCount} isShown={isShown} />
    </Suspense>
  );
}
