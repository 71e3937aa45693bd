import { editor, KeyCode, type IDisposable } from "./monaco.ts";

/** Monaco's own feature would bring its peek view along, and could not turn to another tab. */
export function bindGoToDeclaration(
  view: editor.IStandaloneCodeEditor,
  go: (offset: number) => void,
): IDisposable {
  const goFromCursor = (): void => go(view.getModel()!.getOffsetAt(view.getPosition()!));
  view.onMouseUp(({ event, target }) => {
    const isOnText = target.type === editor.MouseTargetType.CONTENT_TEXT;
    if (
      isOnText &&
      event.leftButton &&
      (event.ctrlKey || event.metaKey) &&
      view.getSelection()?.isEmpty()
    )
      goFromCursor();
  });
  return view.addAction({
    id: "enumsmith.goToDefinition",
    label: "Go to Definition",
    keybindings: [KeyCode.F12],
    contextMenuGroupId: "navigation",
    run: goFromCursor,
  });
}
