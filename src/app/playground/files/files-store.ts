/** Which file of a project is on show. The text itself is the session's, and nothing else holds it. */
import { create } from "zustand";
import type { Span } from "../../../generator/base/model/result.ts";
import type { Part } from "../../../text/joined-text.ts";
import { areWellNamed, partAt, partsOf } from "../../../text/parts.ts";
import { moved } from "../../../text/spans.ts";
import { session, useAboutDefinition } from "../store.ts";

/** What the editor is to do once it shows the file. Offsets are those of its own text. */
export interface Goal extends Span {
  readonly action: "select" | "reveal" | "place";
}

interface FilesState {
  readonly chosen: string | undefined;
  /** The files that have been on show. In a project of many, only these have a tab. */
  readonly visited: readonly string[];
  /** Whether the editor shows the whole text, with the lines that name the files. */
  readonly isOneText: boolean;
  readonly goal: Goal | undefined;
}

export const useFiles = create<FilesState>(() => ({
  chosen: undefined,
  visited: [],
  isOneText: false,
  goal: undefined,
}));

session.subscribe((now, before) => {
  if (now.loadCount !== before.loadCount) useFiles.setState(useFiles.getInitialState());
});

export function currentText(): string {
  return session.getState().state.definition;
}

/** `undefined` while the definition is one file. */
export function useParts(): readonly Part[] | undefined {
  return useAboutDefinition(partsOf);
}

/** Until a file is chosen, it is the first that declares an enum. */
export function activeOf(parts: readonly Part[], chosen: string | undefined): Part {
  return (
    parts.find(({ name }) => name === chosen) ??
    parts.find(({ text }) => /^(export (const )?|[ \t]*(public|internal) )enum\s/m.test(text)) ??
    parts[0]!
  );
}

/** Names that are wrong can be mended only where they are written. */
export function showsTabs(parts: readonly Part[] | undefined, isOneText: boolean): boolean {
  return parts !== undefined && !isOneText && areWellNamed(parts);
}

export function showFile(name: string, goal?: Goal): void {
  const { visited, chosen } = useFiles.getState();
  const before = activeOf(partsOf(currentText()) ?? [], chosen) as Part | undefined;
  useFiles.setState({
    chosen: name,
    visited: [...new Set([...visited, before?.name ?? name, name])],
    goal,
  });
}

/** Shows a span of the whole text, in its file's tab if the editor shows tabs. */
export function showSpan(span: Span, action: Goal["action"]): void {
  const text = currentText();
  const goal = { start: span.start, end: span.end, action };
  if (!showsTabs(partsOf(text), useFiles.getState().isOneText)) return useFiles.setState({ goal });
  const part = partAt(text, span.start);
  if (part) showFile(part.name, moved(goal, -part.start));
}
