import type { Span, TextEdit } from "../../generator/result.ts";
import type { CodeEditorHandle, CodeEditorProps } from "./editor-props.ts";
import type { MonacoView } from "./monaco-view.ts";

export type LoadState = "loading" | "ready" | "failed";

/** Loads Monaco on demand, and keeps props and calls until it is there. */
export class EditorMount implements CodeEditorHandle {
  #props: CodeEditorProps | undefined;
  #view: MonacoView | undefined;
  #waiting: ((view: MonacoView) => void)[] = [];

  update(props: CodeEditorProps): void {
    this.#props = props;
    this.#view?.update(props);
  }

  /** Puts an editor into the host, until the returned function is called. */
  attach(host: HTMLElement, onState: (state: LoadState) => void): () => void {
    let attached = true;
    import("./monaco-view.ts").then(
      ({ MonacoView }) => {
        if (!attached || !this.#props) return;
        const view = new MonacoView(host, this.#props);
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

  applyEdits(edits: readonly TextEdit[]): void {
    const value = this.#props?.value;
    this.#whenLoaded((view) => {
      // Edits that waited for Monaco fit only the text that they were made for.
      if (this.#props?.value === value) view.applyEdits(edits);
    });
  }

  #whenLoaded(call: (view: MonacoView) => void): void {
    if (this.#view) call(this.#view);
    else this.#waiting.push(call);
  }
}
