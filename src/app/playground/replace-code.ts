import type { PlaygroundState } from "../share/index.ts";
import { dismissToast, showToast } from "../ui/toast.ts";
import { EXAMPLES } from "./examples/examples.ts";
import { session } from "./store.ts";

type Code = Pick<PlaygroundState, "definition" | "tryIt">;

/** Opens an example or a file. If that displaces the user's own code, offers to bring it back. */
export function replaceCode(code: Partial<Code>, name: string): void {
  const before = session.getState().state;
  session.getState().open({ ...before, ...code });
  if (EXAMPLES.some((example) => isSame(example, before))) return;

  const opened = session.getState().state;
  const toast = showToast({
    message: `Opened ${name}.`,
    action: { label: "Undo", run: () => session.getState().open(before) },
  });
  // Once the new code is edited, undoing would lose that work instead.
  const unsubscribe = session.subscribe(({ state }) => {
    if (isSame(state, opened)) return;
    dismissToast(toast);
    unsubscribe();
  });
}

function isSame(a: Code, b: Code): boolean {
  return a.definition === b.definition && a.tryIt === b.tryIt;
}
