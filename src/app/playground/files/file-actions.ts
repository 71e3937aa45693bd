/** What the tabs and their editor do to the definition. */
import { compiler } from "../../../compiler/client.ts";
import { LANGUAGES } from "../../../importers/languages.ts";
import type { Part } from "../../../text/joined-text.ts";
import { partsOf } from "../../../text/parts.ts";
import type { CodeEditorHandle } from "../../editor/index.ts";
import { smallestEdit } from "../../editor/smallest-edit.ts";
import { dismissToast, showToast } from "../../ui/toast.ts";
import { currentLanguage, session, updateSession } from "../store.ts";
import { DEFINITION_PATH } from "../workspace.ts";
import { withEdits, withFile, withName, withoutFile, withPasted, withText } from "./edit-files.ts";
import { currentText, showFile, showSpan, useFiles, type Goal } from "./files-store.ts";
import { travel } from "./undo.ts";

const AT_START: Goal = { action: "select", start: 0, end: 0 };

/** What the text is called when it gets a second file. */
export function firstName(): string {
  return currentLanguage() ? `Definition${sourceExtension()}` : "definition.ts";
}

export function sourceExtension(): string {
  const language = currentLanguage();
  return language ? LANGUAGES[language].extensions[0] : ".ts";
}

/** Stands in for the editor while there are tabs, and takes offsets into the whole text. */
export function wholeTextHandle(focus: () => void): CodeEditorHandle {
  return {
    focus,
    reveal: (span) => void (span.end > 0 && showSpan(span, "reveal")),
    select: (span) => showSpan(span, "select"),
    place: (start) => showSpan({ start, end: start }, "place"),
    applyEdits(edits) {
      if (edits.length === 0) return;
      updateSession({ definition: withEdits(currentText(), edits) });
      const start = Math.min(...edits.map((edit) => edit.start));
      showSpan({ start, end: start }, "place");
    },
  };
}

export function editFile(name: string, shown: string): void {
  const whole = currentText();
  const part = partsOf(whole)?.find((each) => each.name === name);
  if (!part) return;
  if (useFiles.getState().chosen !== name) showFile(name);
  if (!/@filename/i.test(shown) || !partsOf(shown))
    return updateSession({ definition: withText(whole, part, shown) });

  const edit = smallestEdit(part.text, `${shown}\n`);
  if (edit.text.length <= 2) {
    // A name that is being typed is finished in the whole text.
    const cursor = part.start + edit.start + edit.text.length;
    useFiles.setState({ isOneText: true });
    updateSession({ definition: withText(whole, part, shown) });
    return showSpan({ start: cursor, end: cursor }, "select");
  }
  const { text, replaced } = withPasted(whole, part, shown);
  updateSession({ definition: text });
  showFile(partsOf(shown)!.find(({ start }) => start > 0)!.name, AT_START);
  if (replaced.length > 0)
    offerUndo(`The paste replaced ${new Intl.ListFormat("en-GB").format(replaced)}.`);
}

export function addFile(name: string): void {
  updateSession({ definition: withFile(currentText(), { name, text: "" }, firstName()) });
  useFiles.setState({ isOneText: false });
  showFile(name, AT_START);
}

/** The imports follow, in the same step. */
export async function renameFile(from: string, to: string): Promise<void> {
  const source = currentText();
  const edits = currentLanguage()
    ? []
    : await compiler
        .request("renameFile", { path: DEFINITION_PATH, from, to })
        .catch(() => undefined);
  const fits = edits !== undefined && source === currentText();
  const text = fits ? withEdits(source, edits) : currentText();
  const part = partsOf(text)?.find(({ name }) => name === from);
  if (!part) return;
  updateSession({ definition: withName(text, part, to) });
  showFile(to, AT_START);
  if (!fits)
    showToast({ tone: "error", message: `The imports of ${from} could not be changed with it.` });
}

export function deleteFile(part: Part): void {
  const parts = partsOf(currentText()) ?? [];
  const at = parts.findIndex(({ name }) => name === part.name);
  const next = parts[at + 1] ?? parts[at - 1];
  if (!next) return;
  showFile(next.name);
  updateSession({ definition: withoutFile(currentText(), part) });
  offerUndo(`Deleted ${part.name}.`);
}

function offerUndo(message: string): void {
  const text = currentText();
  const toast = showToast({ message, action: { label: "Undo", run: () => travel("undo") } });
  // After another change, the button would undo that one.
  const unsubscribe = session.subscribe(({ state }) => {
    if (state.definition === text) return;
    dismissToast(toast);
    unsubscribe();
  });
}
