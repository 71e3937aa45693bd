import { create } from "zustand";
import type { Span } from "../../generator/base/model/result.ts";
import { counterparts, lineAt, type Side } from "./counterparts.ts";
import { isCurrent } from "./follow-definition.ts";
import { onGeneration, shownGeneration } from "./output/shown-generation.ts";
import { definitionEditor, outputEditor, session } from "./store.ts";

const NONE: readonly Span[] = [];

interface Highlights extends Readonly<Record<Side, readonly Span[]>> {
  /** Whether the output scrolls to what lights up. Scrolling it by hand turns this off. */
  readonly following: boolean;
}

export const useHighlights = create<Highlights>(() => ({
  source: NONE,
  output: NONE,
  following: true,
}));

let cursor: { readonly side: Side; readonly offset: number } | undefined;

export function moveCursor(side: Side, offset: number): void {
  const before = cursor;
  cursor = { side, offset };
  const { source = "", output } = shownGeneration();
  // While typing, the mappings lag behind: the lines light up when they arrive, without scrolling.
  if (!isCurrent(source)) return;
  light();
  const line = lineAt(side === "source" ? source : (output?.code ?? ""), offset);
  const sameLine =
    before?.side === side && before.offset >= line.start && before.offset <= line.end;
  if (!sameLine) reveal();
}

export function setFollowing(following: boolean): void {
  useHighlights.setState({ following });
  if (following) reveal();
}

/** Keeps the highlights up with the output, until the result is called. */
export function followCursor(): () => void {
  const stopLighting = onGeneration(light);
  const stopResetting = session.subscribe((now, before) => {
    if (now.state.target !== before.state.target) {
      if (cursor?.side === "output") cursor = undefined;
      light();
    }
    if (now.loadCount === before.loadCount) return;
    cursor = undefined;
    useHighlights.setState(useHighlights.getInitialState());
    for (const editor of [definitionEditor, outputEditor])
      editor.current?.reveal({ start: 0, end: 0 });
  });
  return () => {
    stopLighting();
    stopResetting();
  };
}

function light(): void {
  const { status, source = "", output } = shownGeneration();
  const lit = { source: NONE, output: NONE };
  if (cursor && output && status === "current") {
    const { side, offset } = cursor;
    if (side === "source") lit.output = counterparts(output.mappings, side, source, offset);
    else lit.source = counterparts(output.mappings, side, output.code, offset);
  }
  useHighlights.setState(lit);
}

function reveal(): void {
  const { source, output, following } = useHighlights.getState();
  if (source[0]) definitionEditor.current?.reveal(source[0]);
  if (output[0] && following) outputEditor.current?.reveal(output[0]);
}
