import {
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type ReactElement,
} from "react";
import { EditorMount, type LoadState } from "./editor-mount.ts";
import type { CodeEditorProps } from "./editor-props.ts";
import { Preview } from "./Preview.tsx";
import "./editor.css";

/** A code editor that fills its parent. It shows plain text until the editor has loaded. */
export function CodeEditor({ ref, ...props }: CodeEditorProps): ReactElement {
  const { path, readOnly, label } = props;
  const host = useRef<HTMLDivElement>(null);
  const [mount] = useState(() => new EditorMount());
  const [state, setState] = useState<LoadState>("loading");

  useImperativeHandle(ref, () => mount, [mount]);
  useLayoutEffect(() => mount.update(props));
  useEffect(() => {
    if (host.current) return mount.attach(host.current, setState);
  }, [mount, path]);

  return (
    <div className="code-editor" data-path={path} data-state={state}>
      <div className="code-editor-host" ref={host} />
      {state !== "ready" && <Preview {...props} />}
      {state === "failed" && (
        <p className="code-editor-failure" role="alert">
          The {label} editor could not be loaded. Check your connection and reload the page.
        </p>
      )}
      {state === "ready" && !readOnly && (
        <p className="code-editor-exit">
          <kbd>Esc</kbd> then <kbd>Tab</kbd> leaves the editor
        </p>
      )}
    </div>
  );
}
