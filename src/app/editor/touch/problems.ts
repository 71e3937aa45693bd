import { forEachDiagnostic, setDiagnostics } from "@codemirror/lint";
import { type EditorState, type Extension, StateField } from "@codemirror/state";
import { type EditorView, showTooltip, type Tooltip, type TooltipView } from "@codemirror/view";
import type { Diagnostic } from "../../../generator/base/model/result.ts";

export function markProblems(view: EditorView, problems: readonly Diagnostic[]): void {
  const { length } = view.state.doc;
  const marks = problems.map(({ start, end, severity, message }) => ({
    from: Math.min(start, length),
    to: Math.min(end, length),
    severity: severity === "notice" ? ("info" as const) : severity,
    message,
  }));
  view.dispatch(setDiagnostics(view.state, marks));
}

function messageAtCursor(state: EditorState): string {
  const line = state.doc.lineAt(state.selection.main.head);
  const messages = new Set<string>();
  forEachDiagnostic(state, ({ message }, from, to) => {
    if (from <= line.to && to >= line.from) messages.add(message);
  });
  return [...messages].join(" ");
}

/**
 * A finger cannot hover, so placing the cursor on a line shows its problems. They stand above it,
 * clear of the keyboard, and typing takes them away.
 */
export const problemAtCursor: Extension = StateField.define<Tooltip | null>({
  create: () => null,
  update(shown, { docChanged, selection, state }) {
    if (docChanged) return null;
    if (!selection) return shown;
    const textContent = messageAtCursor(state);
    if (textContent === "") return null;
    const create = (): TooltipView => ({
      dom: Object.assign(document.createElement("p"), { className: "cm-problem", textContent }),
    });
    return { pos: selection.main.head, above: true, create };
  },
  provide: (field) => showTooltip.from(field),
});
