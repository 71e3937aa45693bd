import type { Span, TextEdit } from "../../../generator/base/model/result.ts";
import { smallestEdit } from "../../editor/smallest-edit.ts";

/** Keys pressed closer together than this, and in one place, are undone together. */
const TYPING_GAP_MS = 1000;
const MAX_STEPS = 500;

/** Undo and redo for the whole text of a project, since one change may reach several files. */
export class TextHistory {
  /** The text that the last of each list applies to. */
  #text: string | undefined;
  #past: TextEdit[] = [];
  #future: TextEdit[] = [];
  #typedAt = -Infinity;

  record(before: string, after: string, now: number): void {
    if (after === this.#text) return;
    if (before !== this.#text) this.clear();
    const back = editBetween(after, before);
    const last = this.#past.at(-1);
    const typed = back.end - back.start;
    const isKey = typed <= 2 && back.text.length <= 2;
    const goesOn = last && back.start >= last.start - 2 && back.start <= last.end;
    if (isKey && goesOn && now - this.#typedAt < TYPING_GAP_MS)
      this.#past[this.#past.length - 1] = editBetween(after, edited(before, last));
    else this.#past = [...this.#past.slice(-MAX_STEPS), back];
    // Typing over a selection starts a step, which the next keys join.
    this.#typedAt = isKey || typed === 1 ? now : -Infinity;
    this.#future = [];
    this.#text = after;
  }

  clear(): void {
    [this.#text, this.#past, this.#future] = [undefined, [], []];
  }

  can(direction: "undo" | "redo", text: string): boolean {
    return text === this.#text && (direction === "undo" ? this.#past : this.#future).length > 0;
  }

  /** The text one step away, and the span of it that differs. */
  step(direction: "undo" | "redo", text: string): { text: string; span: Span } | undefined {
    if (!this.can(direction, text)) return undefined;
    const [from, to] =
      direction === "undo" ? [this.#past, this.#future] : [this.#future, this.#past];
    const edit = from.pop()!;
    const span = { start: edit.start, end: edit.start + edit.text.length };
    to.push({ ...span, text: text.slice(edit.start, edit.end) });
    this.#typedAt = -Infinity;
    this.#text = edited(text, edit);
    return { text: this.#text, span };
  }
}

export function edited(text: string, edit: TextEdit): string {
  return text.slice(0, edit.start) + edit.text + text.slice(edit.end);
}

/** A slice would keep the whole of its text in memory, so the edit gets a copy. */
function editBetween(from: string, to: string): TextEdit {
  return structuredClone(smallestEdit(from, to));
}
