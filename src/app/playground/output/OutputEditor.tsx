import { History } from "lucide-react";
import type { PointerEvent, ReactElement } from "react";
import { CodeEditor } from "../../editor/index.ts";
import { Button } from "../../ui/Button.tsx";
import { Ticks } from "../../ui/Ticks.tsx";
import type { Output } from "../generation.ts";
import { moveCursor, setFollowing, useHighlights } from "../highlights.ts";
import { outputEditor, showPanel } from "../store.ts";
import { runTryIt } from "../try-it/run-try-it.ts";
import styles from "./output.module.css";
import type { Target } from "./targets.ts";

interface OutputEditorProps {
  readonly target: Target;
  readonly output: Output;
  readonly stale: boolean;
  /** The error that makes it stale. */
  readonly cause: string;
}

function stopFollowing(): void {
  setFollowing(false);
}

function stopFollowingOnScrollbar({ target }: PointerEvent): void {
  if (target instanceof Element && target.closest(".scrollbar")) stopFollowing();
}

export function OutputEditor({ target, output, stale, cause }: OutputEditorProps): ReactElement {
  const highlights = useHighlights((state) => state.output);
  return (
    <div
      className={styles.editor}
      data-stale={stale}
      onWheelCapture={stopFollowing}
      onTouchMoveCapture={stopFollowing}
      onPointerDownCapture={stopFollowingOnScrollbar}
    >
      <CodeEditor
        ref={outputEditor}
        path={target.path}
        language={target.language}
        label={`Generated ${target.label}`}
        readOnly
        value={output.code}
        opening={output.opening}
        highlights={highlights}
        onCursor={(offset) => moveCursor("output", offset)}
        onRun={runTryIt}
      />
      <div role="status">
        {stale && (
          <div className={styles.stale}>
            <History size={15} aria-hidden />
            <span>
              <strong>Stale.</strong> This is the last good output.{" "}
              <span className={styles.cause}>
                <Ticks text={cause} />
              </span>
            </span>
            <Button label="Show problems" variant="outline" onClick={() => showPanel("problems")} />
          </div>
        )}
      </div>
    </div>
  );
}
