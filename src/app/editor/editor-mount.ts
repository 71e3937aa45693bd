import type { Span, TextEdit } from "../../generator/base/model/result.ts";
import type { CodeEditorHandle, CodeEditorProps, CodeView } from "./editor-props.ts";
import { needsTouchEditor } from "./needs-touch-editor.ts";

export type LoadState = "loading" | "ready" | "failed";

export async function loadView(): Promise<
  new (host: HTMLElement, props: CodeEditorProps) => CodeView
> {
  if (needsTouchEditor()) return (await import("./touch/touch-view.ts")).TouchView;
  return (await import("./monaco-view.ts")).MonacoView;
}

/** Loads the editor for this device on demand, and keeps props and calls until it is there. */
export class EditorMount implements CodeEditorHandle {
  #props: CodeEditorProps | undefined;
  #view: CodeView | undefined;
  #waiting: ((view: CodeView) => void)[] = [];

  update(props: CodeEditorProps): void {
    this.#props = props;
    this.#view?.update(props);
  }

  /** Puts an editor into the host, until the returned function is called. */
  attach(host: HTMLElement, onState: (state: LoadState) => void): () => void {
    let attached = true;
    loadView().then(
      (View) => {
        if (!attached || !this.#props) return;
        const view = new View(host, this.#props);
        this.#view = view;
        for (const call of this.#waiting.splice(0)) call(view);
        onState("ready");
      },
      () => attached && onState("failed"),
    );
    return () => {
      attached = false;
      this.#view?.dispose();
      this.#view = undefined;
    };
  }

  focus(): void {
    this.#whenLoaded((view) => view.focus());
  }

  reveal(span: Span): void {
    this.#whenLoaded((view) => view.reveal(span));
  }

  select(span: Span): void {
    this.#whenLoaded((view) => view.select(span));
  }

  place(offset: number): void {
    this.#whenLoaded((view) => view.place(offset));
  }

  applyEdits(edits: readonly TextEdit[]): void {
    const value = this.#props?.value;
    this.#whenLoaded((view) => {
      // Edits that waited for the editor fit only the text that they were made for.
      if (this.#props?.value === value) view.applyEdits(edits);
    });
  }

  #whenLoaded(call: (view: CodeView) => void): void {
    if (this.#view) call(this.#view);
    else this.#waiting.push(call);
  }
}
