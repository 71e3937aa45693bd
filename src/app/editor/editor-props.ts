import type { Ref } from "react";
import type { Diagnostic, Span, TextEdit } from "../../generator/base/model/result.ts";

export type EditorLanguage = "typescript" | "csharp" | "kotlin" | "java" | "json" | "plaintext";

export const EXIT_DESCRIPTION = "Press Escape and then Tab to leave the editor.";

/** The place at which a text is first shown. */
export interface Opening {
  /** The editor scrolls when this changes, and not when only the offset does. */
  readonly id: symbol;
  readonly offset: number;
}

/** Offsets refer to the text with LF line ends, as the compiler's do. */
export interface CodeEditorProps {
  /**
   * The file in the compiler's workspace, such as `/playground/try.ts`. A TypeScript editor keeps
   * that file up to date, and leaves it in the workspace when it unmounts. One editor a path.
   */
  readonly path: string;
  /** A new value is applied as a small edit, so the scroll position and undo survive. */
  readonly value: string;
  /** The value is only drawn, and the file in the workspace stays as it is. */
  readonly isDraft?: boolean;
  /** Called for the user's edits and for `applyEdits`, but not for a new `value`. */
  readonly onChange?: (value: string) => void;
  /** The accessible name of the text box. */
  readonly label: string;
  readonly readOnly?: boolean;
  /** The default is `typescript`. Another takes effect in place, so the cursor and undo survive. */
  readonly language?: EditorLanguage;
  /** Shown while the editor is empty. */
  readonly placeholder?: string;
  /**
   * The generator's diagnostics for `value`, shown as markers with their fixes. An editable editor
   * marks the compiler's errors by itself, and shows none twice.
   */
  readonly diagnostics?: readonly Diagnostic[];
  readonly opening?: Opening;
  /** The lines of these spans get the class `counterpart-line`. */
  readonly highlights?: readonly Span[];
  /** Called when the cursor moves while the editor has the focus, and when it gets the focus. */
  readonly onCursor?: (offset: number) => void;
  /** Called on F12 and on Ctrl/Cmd+click. */
  readonly onGoToDeclaration?: (offset: number) => void;
  /** Called on Ctrl/Cmd+Enter. */
  readonly onRun?: () => void;
  readonly ref?: Ref<CodeEditorHandle>;
}

/** Calls that come before the editor has loaded take effect once it has. */
export interface CodeEditorHandle {
  focus(): void;
  /** Scrolls a span into view. */
  reveal(span: Span): void;
  /** Selects a span, scrolls it into view and takes the focus. */
  select(span: Span): void;
  /** Puts the cursor at an offset and scrolls to it, without taking the focus. */
  place(offset: number): void;
  /** Applies edits as one step that the user can undo. */
  applyEdits(edits: readonly TextEdit[]): void;
}

/** One editor in the page, driven by the props of `CodeEditor`. */
export interface CodeView extends CodeEditorHandle {
  update(props: CodeEditorProps): void;
  dispose(): void;
}
