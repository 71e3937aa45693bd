import type { PlaygroundState } from "../share/index.ts";
import { dismissToast, showToast } from "../ui/toast.ts";
import { EXAMPLES } from "./examples/examples.ts";
import { withNewText } from "./import/source-language.ts";
import { session } from "./store.ts";

type Code = Pick<PlaygroundState, "definition" | "tryIt">;

/**
 * Opens an example or a file in a new history entry. The banner leads back to the draft; any other
 * code of the user's that this displaces gets an offer to bring it back.
 */
export function replaceCode(
  code: Partial<PlaygroundState> & Pick<PlaygroundState, "definition">,
  name: string,
): void {
  const { state: before, source } = session.getState();
  session
    .getState()
    .open({ ...before, ...code, ...withNewText(before, code.definition, code.language) });
  if (source === "draft" || EXAMPLES.some((example) => isSame(example, before))) return;

  const opened = session.getState().state;
  const toast = showToast({
    message: `Opened ${name}.`,
    action: { label: "Undo", run: () => history.back() },
  });
  // Once the new code is edited, going back is no longer an undo.
  const unsubscribe = session.subscribe(({ state }) => {
    if (isSame(state, opened)) return;
    dismissToast(toast);
    unsubscribe();
  });
}

function isSame(a: Code, b: Code): boolean {
  return a.definition === b.definition && a.tryIt === b.tryIt;
}
