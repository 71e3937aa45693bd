import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
  insertCompletionText,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { askService } from "../language-service.ts";

/** The compiler's completions, after a dot or `@` and on request: a list at each word hides the code. */
export function completion(path: string): Extension {
  async function source(context: CompletionContext): Promise<CompletionResult | null> {
    const { pos: offset, explicit, state } = context;
    const from = context.matchBefore(/[\w$]*/)?.from ?? offset;
    if (!explicit && !/[.@]/.test(state.sliceDoc(Math.max(0, from - 1), from))) return null;
    const found = await askService("completions", { path, offset }).catch(() => undefined);
    if (!found) return null;
    return {
      from,
      validFor: /^[\w$]*$/,
      // Those with `data` would need an import as well.
      options: found
        .filter(({ data }) => !data)
        .map(({ name, insertText = name, replaces, sortText }) => ({
          label: name,
          sortText: sortText + name,
          apply: (view, _, start, end) =>
            view.dispatch(
              insertCompletionText(view.state, insertText, replaces?.start ?? start, end),
            ),
        })),
    };
  }
  return autocompletion({ override: [source], icons: false });
}
