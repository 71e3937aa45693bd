import { compiler, normalizeText } from "../../compiler/client.ts";
import type { Span, TextEdit } from "../../generator/base/model/result.ts";
import { followPageAppearance, fontFamily } from "./appearance.ts";
import { registerCSharp } from "./csharp-language.ts";
import { EDITOR_OPTIONS } from "./editor-options.ts";
import type { CodeEditorProps, CodeView } from "./editor-props.ts";
import { bindGoToDeclaration } from "./go-to-declaration.ts";
import { registerJson } from "./json-language.ts";
import { registerJvmLanguages } from "./jvm-languages.ts";
import { allowKeyboardExit } from "./keyboard-exit.ts";
import { markCompilerErrors, setMarkers } from "./markers.ts";
import { editor, KeyCode, KeyMod, Uri, type IDisposable } from "./monaco.ts";
import { definitionModels, registerProviders } from "./providers/index.ts";
import { toOperation, toRange } from "./ranges.ts";
import { smallestEdit } from "./smallest-edit.ts";
import { registerTypeScript } from "./typescript-language.ts";

followPageAppearance();
registerCSharp();
registerJson();
registerJvmLanguages();
registerTypeScript();
registerProviders();

const COUNTERPART: editor.IModelDecorationOptions = {
  isWholeLine: true,
  className: "counterpart-line",
  marginClassName: "counterpart-margin",
};

/** One Monaco editor and its model, driven by the props of `CodeEditor`. */
export class MonacoView implements CodeView {
  readonly #model: editor.ITextModel;
  readonly #editor: editor.IStandaloneCodeEditor;
  readonly #highlights: editor.IEditorDecorationsCollection;
  /** Popups live at the end of the body, where no pane can clip them. */
  readonly #popups = document.createElement("div");
  #errorWatch: IDisposable | undefined;
  #runAction: IDisposable | undefined;
  #goToAction: IDisposable | undefined;
  #props: CodeEditorProps;
  /** The model joins its pieces anew for each who asks, and a text may have megabytes. */
  #text: string;
  #isApplyingValue = false;

  constructor(host: HTMLElement, props: CodeEditorProps) {
    const { path, value, language = "typescript" } = props;
    this.#props = props;
    this.#model = editor.createModel(normalizeText(value), language, Uri.file(path));
    this.#model.setEOL(editor.EndOfLineSequence.LF);
    this.#text = this.#model.getValue();
    this.#popups.className = "monaco-editor code-editor-popups";
    document.body.append(this.#popups);
    this.#editor = editor.create(host, {
      ...EDITOR_OPTIONS,
      model: this.#model,
      fontFamily: fontFamily(),
      overflowWidgetsDomNode: this.#popups,
    });
    // Left to start when idle, this shows no light bulb for a cursor that was placed before then.
    this.#editor.getContribution("editor.contrib.codeActionController");
    this.#highlights = this.#editor.createDecorationsCollection();

    this.#model.onDidChangeContent(() => {
      this.#text = this.#model.getValue();
      this.#share();
      if (!this.#isApplyingValue) this.#props.onChange?.(this.#text);
    });
    this.#editor.onDidChangeCursorPosition(() => this.#reportCursor());
    this.#editor.onDidFocusEditorText(() => this.#reportCursor());
    if (props.onGoToDeclaration)
      this.#goToAction = bindGoToDeclaration(this.#editor, (offset) =>
        this.#props.onGoToDeclaration?.(offset),
      );
    if (!props.readOnly) allowKeyboardExit(this.#editor);
    this.#share();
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
    this.#editor.focus();
  }

  reveal(span: Span): void {
    this.#editor.revealRangeInCenterIfOutsideViewport(toRange(this.#model, span));
  }

  select(span: Span): void {
    this.#editor.layout();
    this.#editor.setSelection(toRange(this.#model, span));
    this.reveal(span);
    this.focus();
  }

  place(offset: number): void {
    this.#editor.setPosition(this.#model.getPositionAt(offset));
    this.reveal({ start: offset, end: offset });
  }

  applyEdits(edits: readonly TextEdit[]): void {
    const operations = edits.map((edit) => toOperation(this.#model, edit));
    this.#model.pushStackElement();
    this.#model.pushEditOperations(this.#editor.getSelections(), operations, () => null);
    this.#model.pushStackElement();
  }

  dispose(): void {
    this.#errorWatch?.dispose();
    this.#runAction?.dispose();
    this.#goToAction?.dispose();
    this.#editor.dispose();
    this.#model.dispose();
    this.#popups.remove();
  }

  get #isTypeScript(): boolean {
    return (this.#props.language ?? "typescript") === "typescript";
  }

  #apply(previous: CodeEditorProps | undefined): void {
    const {
      value,
      label,
      placeholder,
      readOnly = false,
      diagnostics,
      opening,
      onRun,
    } = this.#props;
    const changed = (...keys: (keyof CodeEditorProps)[]): boolean =>
      !previous || keys.some((key) => previous[key] !== this.#props[key]);

    if (changed("label", "placeholder", "readOnly")) {
      this.#editor.updateOptions({
        ariaLabel: label,
        placeholder,
        readOnly,
        domReadOnly: readOnly,
        // The light bulb goes in this margin when the text leaves it no room.
        glyphMargin: !readOnly,
        lineNumbersMinChars: readOnly ? 4 : 2,
      });
    }
    if (previous && changed("language")) {
      editor.setModelLanguage(this.#model, this.#props.language ?? "typescript");
      setMarkers(this.#model, "compiler", []);
      this.#share();
    }
    if (changed("readOnly", "language")) {
      this.#editor.updateOptions({ tabFocusMode: readOnly });
      this.#errorWatch?.dispose();
      this.#errorWatch =
        this.#isTypeScript && !readOnly ? markCompilerErrors(this.#model) : undefined;
    }
    if (changed("value")) this.#setValue(normalizeText(value));
    if (opening && opening.id !== previous?.opening?.id) this.#openAt(opening.offset);
    if (changed("diagnostics")) {
      if (diagnostics) definitionModels.add(this.#model);
      const own = diagnostics?.filter(({ code }) => !(this.#errorWatch && /^TS\d/.test(code)));
      setMarkers(this.#model, "generator", own ?? []);
    }
    if (changed("highlights")) this.#highlight();
    if (Boolean(onRun) !== Boolean(this.#runAction)) this.#bindRun();
  }

  #setValue(value: string): void {
    const current = this.#text;
    if (value === current) return;
    const edit = smallestEdit(current, value);
    const operation = toOperation(this.#model, edit);
    const scrollTop = this.#editor.getScrollTop();
    const topLine = this.#editor.getVisibleRanges()[0]?.startLineNumber ?? 1;
    const cursor = this.#editor.getPosition();

    this.#isApplyingValue = true;
    try {
      if (this.#props.readOnly) this.#model.applyEdits([operation]);
      else this.applyEdits([edit]);
      // Monaco keeps its place by the text around it, so it loses a place inside the edit.
      if (cursor && operation.range.containsPosition(cursor)) this.#editor.setPosition(cursor);
      if (operation.range.endLineNumber >= topLine) this.#editor.setScrollTop(scrollTop);
    } finally {
      this.#isApplyingValue = false;
    }
  }

  /** A place that is near the top anyway is shown with all that comes before it. */
  #openAt(offset: number): void {
    const { lineNumber } = this.#model.getPositionAt(offset);
    const top = this.#editor.getTopForLineNumber(Math.max(1, lineNumber - 1));
    this.#editor.setScrollTop(top > this.#editor.getLayoutInfo().height / 3 ? top : 0);
  }

  #highlight(): void {
    const { highlights = [] } = this.#props;
    const text = highlights.length > 0 ? this.#text : "";
    this.#highlights.set(
      highlights.map(({ start, end }) => ({
        // A span that takes in its line break does not reach the next line.
        range: toRange(this.#model, {
          start,
          end: end > start && text[end - 1] === "\n" ? end - 1 : end,
        }),
        options: COUNTERPART,
      })),
    );
  }

  #bindRun(): void {
    this.#runAction?.dispose();
    this.#runAction =
      this.#props.onRun &&
      this.#editor.addAction({
        id: "enumsmith.run",
        label: "Run",
        keybindings: [KeyMod.CtrlCmd | KeyCode.Enter],
        run: () => this.#props.onRun?.(),
      });
  }

  #share(): void {
    if (this.#isTypeScript && !this.#props.isDraft) compiler.setFile(this.#props.path, this.#text);
  }

  #reportCursor(): void {
    const position = this.#editor.getPosition();
    if (position && this.#editor.hasTextFocus()) {
      this.#props.onCursor?.(this.#model.getOffsetAt(position));
    }
  }
}
