import { EXIT_DESCRIPTION } from "./editor-props.ts";
import { KeyCode, type editor } from "./monaco.ts";

/** Tab indents, except right after Escape, when it moves the focus on. */
export function allowKeyboardExit(view: editor.IStandaloneCodeEditor): void {
  view.onKeyDown(({ keyCode }) => {
    if (keyCode === KeyCode.Tab || keyCode === KeyCode.Shift) return;
    view.updateOptions({ tabFocusMode: keyCode === KeyCode.Escape });
  });
  view.onDidBlurEditorText(() => view.updateOptions({ tabFocusMode: false }));
  view.getDomNode()?.querySelector("textarea")?.setAttribute("aria-description", EXIT_DESCRIPTION);
}
