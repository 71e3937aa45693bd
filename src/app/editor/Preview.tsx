import type { CSSProperties, ReactElement } from "react";
import type { CodeEditorProps } from "./editor-props.ts";
import "./preview.css";

/** A preview needs only to fill the pane; laying out megabytes would hold up the first paint. */
const PREVIEW_LENGTH = 10_000;

/** Plain text in the place where the editor will draw it, so that nothing moves when it loads. */
export function Preview({ value, readOnly, opening }: CodeEditorProps): ReactElement {
  const text = value.slice(0, PREVIEW_LENGTH);
  const offset = opening && opening.offset < text.length ? opening.offset : 0;
  const style = { "--opening-line": text.slice(0, offset).split("\n").length } as CSSProperties;
  return (
    <pre className="code-editor-preview" data-read-only={readOnly || undefined} style={style}>
      <code>
        {text.split("\n").map((line, index) => (
          <span key={index}>{`${line}\n`}</span>
        ))}
      </code>
    </pre>
  );
}
