import { type PointerEvent, type ReactElement, useImperativeHandle, useMemo, useRef } from "react";
import type { Span } from "../../../generator/base/model/result.ts";
import type { Part } from "../../../text/joined-text.ts";
import { within } from "../../../text/spans.ts";
import { CodeEditor, type CodeEditorHandle } from "../../editor/index.ts";
import type { Output } from "../generation.ts";
import { moveCursor, setFollowing, useHighlights } from "../highlights.ts";
import { outputEditor } from "../store.ts";
import { runTryIt } from "../try-it/run-try-it.ts";
import { useDraft } from "./draft.ts";
import { Staleness } from "./Staleness.tsx";
import type { Target } from "./targets.ts";

export interface OutputEditorProps {
  readonly target: Target;
  readonly output: Output;
  /** The one file of the output to show. */
  readonly part?: Part;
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

export function OutputEditor({
  target,
  output,
  part,
  stale,
  cause,
}: OutputEditorProps): ReactElement {
  const editor = useRef<CodeEditorHandle>(null);
  const { start, end, text } = part ?? { start: 0, end: output.code.length, text: output.code };
  const draft = useDraft((draft) => (draft?.over === output && !part ? draft.code : undefined));
  const lit = useHighlights((state) => state.output);
  const highlights = useMemo(() => within(lit, { start, end }), [lit, start, end]);
  const { id, offset } = output.opening;
  useImperativeHandle(
    outputEditor,
    () => ({
      reveal: (span: Span) =>
        within([span], { start, end }).forEach((own) => editor.current?.reveal(own)),
    }),
    [start, end],
  );
  return (
    <Staleness
      stale={stale}
      cause={cause}
      onWheelCapture={stopFollowing}
      onTouchMoveCapture={stopFollowing}
      onPointerDownCapture={stopFollowingOnScrollbar}
    >
      <CodeEditor
        ref={editor}
        path={target.path}
        language={target.language}
        label={`Generated ${target.label}`}
        readOnly
        value={draft ?? text}
        isDraft={draft !== undefined}
        opening={{ id, offset: offset >= start && offset <= end ? offset - start : 0 }}
        highlights={highlights}
        onCursor={(own) => moveCursor("output", start + own)}
        onRun={runTryIt}
      />
    </Staleness>
  );
}
