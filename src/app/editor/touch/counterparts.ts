import { StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Span } from "../../../generator/base/model/result.ts";

const LINE = Decoration.line({ class: "counterpart-line" });

export const setCounterparts = StateEffect.define<readonly Span[]>();

function linesOf(doc: Text, spans: readonly Span[]): DecorationSet {
  const lineAt = (offset: number): number => doc.lineAt(Math.min(offset, doc.length)).number;
  const starts = new Set<number>();
  for (const { start, end } of spans) {
    // A span that takes in its line break does not reach the next line.
    const last = lineAt(Math.max(start, end - 1));
    for (let line = lineAt(start); line <= last; line++) starts.add(doc.line(line).from);
  }
  return Decoration.set(
    [...starts].map((start) => LINE.range(start)),
    true,
  );
}

/** The lines that are lit up. */
export const counterparts = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(lines, { effects, changes, newDoc }) {
    const effect = effects.find((each) => each.is(setCounterparts));
    return effect ? linesOf(newDoc, effect.value) : lines.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});
