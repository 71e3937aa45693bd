import { lazy, type ReactElement, Suspense } from "react";
import { Loading } from "../../ui/Loading.tsx";
import type { ViewProps } from "../panels.ts";
import { useLoadCount } from "../store.ts";

/** It is not stored for use offline until it has been used, and its absence must not end the page. */
const StateDiagram = lazy(() =>
  import("./StateDiagram.tsx").catch(() => ({
    default: (): ReactElement => (
      <Loading>The diagram needs a connection once. Reload when there is one.</Loading>
    ),
  })),
);

export function DiagramPanel({ isShown }: ViewProps): ReactElement | null {
  const loadCount = useLoadCount();
  if (!isShown) return null;
  return (
    <Suspense fallback={<Loading>Reading the states…</Loading>}>
      <StateDiagram key={loadCount} />
    </Suspense>
  );
}
