import type { Extension, Range } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from "@codemirror/view";
import { hangingIndent } from "../hanging-indent.ts";

function indentsOf({ state: { doc }, viewport }: EditorView): DecorationSet {
  const lines: Range<Decoration>[] = [];
  for (let at = viewport.from; at <= viewport.to;) {
    const { from, to, text } = doc.lineAt(at);
    const attributes = { style: `--hang: ${hangingIndent(text)}ch` };
    lines.push(Decoration.line({ attributes }).range(from));
    at = to + 1;
  }
  return Decoration.set(lines);
}

const indents = ViewPlugin.define(
  (view) => ({
    decorations: indentsOf(view),
    update({ docChanged, viewportChanged }) {
      if (docChanged || viewportChanged) this.decorations = indentsOf(view);
    },
  }),
  { decorations: ({ decorations }) => decorations },
);

/** A phone has room for some 40 columns, and panning code by touch is awkward. */
export const wrapping: Extension = [
  EditorView.lineWrapping,
  indents,
  EditorView.theme({
    ".cm-line": {
      paddingLeft: "calc(6px + var(--hang, 0px))",
      textIndent: "calc(-1 * var(--hang, 0px))",
    },
    ".cm-line *": { textIndent: "0" },
  }),
];
