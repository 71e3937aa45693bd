import { forEachDiagnostic, setDiagnostics } from "@codemirror/lint";
import type { EditorState, Extension } from "@codemirror/state";
import { type EditorView, showPanel } from "@codemirror/view";
import type { Diagnostic } from "../../../generator/result.ts";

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

/** A finger cannot hover, so the problems of the cursor's line stand under the code. */
export const problemAtCursor: Extension = showPanel.of(() => {
  const dom = Object.assign(document.createElement("p"), { className: "cm-problem", hidden: true });
  return {
    dom,
    update({ state, view }) {
      dom.textContent = view.hasFocus ? messageAtCursor(state) : "";
      dom.hidden = dom.textContent === "";
    },
  };
});
