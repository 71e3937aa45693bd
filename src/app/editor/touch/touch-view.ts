import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import {
  defaultKeymap,
  history,
  historyKeymap,
  indentWithTab,
  isolateHistory,
} from "@codemirror/commands";
import { indentOnInput } from "@codemirror/language";
import { Annotation, Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder, type ViewUpdate } from "@codemirror/view";
import { compiler, normalizeText } from "../../../compiler/client.ts";
import type { Diagnostic, Span, TextEdit } from "../../../generator/base/model/result.ts";
import { watchCompilerErrors } from "../compiler-errors.ts";
import { type CodeEditorProps, type CodeView, EXIT_DESCRIPTION } from "../editor-props.ts";
import { smallestEdit } from "../smallest-edit.ts";
import { appearance } from "./appearance.ts";
import { completion } from "./completion.ts";
import { counterparts, setCounterparts } from "./counterparts.ts";
import { LANGUAGES } from "./languages.ts";
import { markProblems, problemAtCursor } from "./problems.ts";
import { wrapping } from "./wrapping.ts";

/** Marks a change that came from a new `value`. */
const fromProps = Annotation.define<true>();

/** CodeMirror's own way out lapses after two seconds, and fails while text is selected. */
const keyboardExit = EditorView.domEventObservers({
  keydown({ key }, view) {
    if (key !== "Tab" && key !== "Shift") view.setTabFocusMode(key === "Escape");
  },
  blur: (_, view) => view.setTabFocusMode(false),
});

/** A CodeMirror editor, which leaves the keyboard, selection and paste to the device. */
export class TouchView implements CodeView {
  readonly #view: EditorView;
  readonly #language = new Compartment();
  readonly #mode = new Compartment();
  #props: CodeEditorProps;
  #compilerErrors: readonly Diagnostic[] = [];
  #stopWatching: (() => void) | undefined;

  constructor(host: HTMLElement, props: CodeEditorProps) {
    const { value } = props;
    this.#props = props;
    const run = (): boolean => (this.#props.onRun?.(), Boolean(this.#props.onRun));
    const goTo = ({ state }: EditorView): boolean => {
      this.#props.onGoToDeclaration?.(state.selection.main.head);
      return Boolean(this.#props.onGoToDeclaration);
    };
    this.#view = new EditorView({
      parent: host,
      doc: normalizeText(value),
      extensions: [
        keymap.of([
          { key: "Mod-Enter", run },
          { key: "F12", run: goTo },
        ]),
        this.#mode.of([]),
        keymap.of(defaultKeymap),
        EditorState.tabSize.of(2),
        wrapping,
        lineNumbers(),
        this.#language.of([]),
        appearance,
        counterparts,
        EditorView.updateListener.of((update) => this.#report(update)),
      ],
    });
    this.#share(this.#view.state.doc.toString());
    this.#apply(undefined);
  }

  update(props: CodeEditorProps): void {
    const previous = this.#props;
    // Props for another file are meant for the view that is about to replace this one.
    if (props.path !== previous.path) return;
    this.#props = props;
    this.#apply(previous);
  }

  focus(): void {
    this.#view.focus();
  }

  reveal({ start }: Span): void {
    this.#scrollTo(start, "center");
  }

  select(span: Span): void {
    const selection = { anchor: this.#within(span.start), head: this.#within(span.end) };
    this.#view.dispatch({ selection });
    this.reveal(span);
    this.focus();
  }

  place(offset: number): void {
    this.#view.dispatch({ selection: { anchor: this.#within(offset) } });
    this.#scrollTo(offset, "center");
  }

  applyEdits(edits: readonly TextEdit[]): void {
    this.#view.dispatch({
      changes: edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })),
      annotations: isolateHistory.of("full"),
    });
  }

  dispose(): void {
    this.#stopWatching?.();
    this.#view.destroy();
  }

  get #isTypeScript(): boolean {
    return (this.#props.language ?? "typescript") === "typescript";
  }

  #apply(previous: CodeEditorProps | undefined): void {
    const { path, value, readOnly, opening, highlights = [] } = this.#props;
    const changed = (...keys: (keyof CodeEditorProps)[]): boolean =>
      !previous || keys.some((key) => previous[key] !== this.#props[key]);

    if (changed("language")) {
      const language = LANGUAGES[this.#props.language ?? "typescript"];
      this.#view.dispatch({ effects: this.#language.reconfigure(language) });
      this.#compilerErrors = [];
      this.#share(this.#view.state.doc.toString());
    }
    if (changed("label", "placeholder", "readOnly", "language")) {
      this.#view.dispatch({ effects: this.#mode.reconfigure(this.#modeExtensions()) });
    }
    if (changed("readOnly", "language")) {
      this.#stopWatching?.();
      this.#stopWatching =
        this.#isTypeScript && !readOnly
          ? watchCompilerErrors(path, (errors) => this.#mark(errors))
          : undefined;
    }
    if (changed("value")) this.#setValue(normalizeText(value));
    if (opening && opening.id !== previous?.opening?.id) this.#scrollTo(opening.offset, "start");
    if (changed("diagnostics", "language")) this.#mark(this.#compilerErrors);
    if (changed("highlights")) this.#view.dispatch({ effects: setCounterparts.of(highlights) });
  }

  #modeExtensions(): Extension {
    const { path, label, readOnly, placeholder: hint } = this.#props;
    const attributes = { "aria-label": label, tabindex: "0" };
    if (readOnly) {
      // Not editable, so that a tap does not bring up the keyboard.
      return [
        EditorView.contentAttributes.of(attributes),
        EditorState.readOnly.of(true),
        EditorView.editable.of(false),
      ];
    }
    return [
      EditorView.contentAttributes.of({ ...attributes, "aria-description": EXIT_DESCRIPTION }),
      keymap.of([...closeBracketsKeymap, ...historyKeymap, indentWithTab]),
      keyboardExit,
      history(),
      closeBrackets(),
      indentOnInput(),
      problemAtCursor,
      hint ? placeholder(hint) : [],
      this.#isTypeScript ? completion(path) : [],
    ];
  }

  #setValue(value: string): void {
    const current = this.#view.state.doc.toString();
    if (value === current) return;
    const { start, end, text } = smallestEdit(current, value);
    this.#view.dispatch({
      changes: { from: start, to: end, insert: text },
      annotations: [fromProps.of(true), isolateHistory.of("full")],
    });
  }

  #mark(compilerErrors: readonly Diagnostic[]): void {
    this.#compilerErrors = compilerErrors;
    const own = (this.#props.diagnostics ?? []).filter(
      ({ code }) => !(this.#stopWatching && /^TS\d/.test(code)),
    );
    markProblems(this.#view, [...own, ...compilerErrors]);
  }

  #report({ docChanged, selectionSet, focusChanged, transactions, state }: ViewUpdate): void {
    if (docChanged) {
      const text = state.doc.toString();
      this.#compilerErrors = [];
      this.#share(text);
      if (!transactions.some((each) => each.annotation(fromProps))) this.#props.onChange?.(text);
    }
    if ((selectionSet || focusChanged) && this.#view.hasFocus) {
      this.#props.onCursor?.(state.selection.main.head);
    }
  }

  #share(text: string): void {
    if (this.#isTypeScript && !this.#props.isDraft) compiler.setFile(this.#props.path, text);
  }

  #scrollTo(offset: number, y: "start" | "center"): void {
    const effects = EditorView.scrollIntoView(this.#within(offset), { y, yMargin: 21 });
    this.#view.dispatch({ effects });
  }

  #within(offset: number): number {
    return Math.min(offset, this.#view.state.doc.length);
  }
}
