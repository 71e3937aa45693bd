import type { ComponentType, ReactElement } from "react";
import { Pane } from "../ui/Pane.tsx";
import type { RunningClass } from "./class/running-class.ts";
import { useLoadCount, useLoaded } from "./store.ts";
import { Waiting } from "./Waiting.tsx";

interface WithClassProps {
  /** It starts afresh for each link or example. */
  readonly View: ComponentType<{ readonly type: RunningClass }>;
  /** The name and the text of the pane that stands in while there is no class. */
  readonly label: string;
  readonly children: string;
}

export function WithClass({ View, label, children }: WithClassProps): ReactElement {
  const type = useLoaded((loaded) => loaded.type);
  const loadCount = useLoadCount();
  if (type) return <View key={loadCount} type={type} />;
  return (
    <Pane label={label} heading={label}>
      <Waiting>{children}</Waiting>
    </Pane>
  );
}
