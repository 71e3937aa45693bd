/** The earlier version that the definition is compared with. It is in no link or draft. */
import { create } from "zustand";
import { EXAMPLES } from "../examples/examples.ts";
import { session } from "../store.ts";

export interface Baseline {
  readonly text: string;
  /** Where it came from, to follow “Compared with”. */
  readonly origin: string;
}

interface Baselines {
  /** The user's own stays when other code is opened, which is often the newer version. */
  readonly own: Baseline | undefined;
  /** An example's hides it, for as long as that example is open. */
  readonly example: Baseline | undefined;
}

function ofOpenExample(): Baseline | undefined {
  const { definition } = session.getState().state;
  const text = EXAMPLES.find((example) => example.definition === definition)?.earlier;
  return text === undefined ? undefined : { text, origin: "the example’s earlier version" };
}

const useBaselines = create<Baselines>(() => ({ own: undefined, example: ofOpenExample() }));

session.subscribe((now, before) => {
  if (now.loadCount !== before.loadCount) useBaselines.setState({ example: ofOpenExample() });
});

export function useBaseline(): Baseline | undefined {
  return useBaselines(({ own, example }) => example ?? own);
}

export function setBaseline(own: Baseline | undefined): void {
  useBaselines.setState({ own, example: undefined });
}
