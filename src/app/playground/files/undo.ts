/** Undo across files. Whatever changes a project's text is recorded, wherever it comes from. */
import type { KeyboardEvent } from "react";
import { partAt, partsOf } from "../../../text/parts.ts";
import { session, updateSession } from "../store.ts";
import { currentText, showSpan } from "./files-store.ts";
import { TextHistory } from "./text-history.ts";

export type Direction = "undo" | "redo";

export const projectHistory: TextHistory = new TextHistory();

session.subscribe((now, before) => {
  const [from, to] = [before.state.definition, now.state.definition];
  if (now.loadCount !== before.loadCount) projectHistory.clear();
  else if (from !== to && (partsOf(from) || partsOf(to)))
    projectHistory.record(from, to, Date.now());
});

export function travel(direction: Direction): void {
  const step = projectHistory.step(direction, currentText());
  if (!step) return;
  updateSession({ definition: step.text });
  const { start, end } = step.span;
  // A step that brings a file back starts in the line that names it.
  const part = partAt(step.text, start);
  const file =
    part && start < part.end ? part : partsOf(step.text)?.find((each) => each.start > start);
  const isBroughtBack = file !== part && file !== undefined && end > start;
  const offset = isBroughtBack ? file.start : part && end > part.end ? start : end;
  showSpan({ start: offset, end: offset }, "select");
}

/** Takes the keys before the editor does. An editor of the whole text has an undo of its own. */
export function travelOnKey(event: KeyboardEvent, hasTabs: boolean): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
  const isInField = (event.target as Element).closest("dialog, .find-widget, .quick-input-widget");
  const direction = key === "y" || event.shiftKey ? "redo" : "undo";
  const isOurs = hasTabs || (direction === "redo" && projectHistory.can(direction, currentText()));
  if (isInField || !isOurs) return;
  event.preventDefault();
  event.stopPropagation();
  travel(direction);
}
