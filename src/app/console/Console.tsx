import { Eraser } from "lucide-react";
import { memo, useLayoutEffect, useRef, type ReactElement, type UIEvent } from "react";
import { useStore } from "zustand";
import {
  MAX_OUTPUT_CHARACTERS,
  MAX_OUTPUT_ENTRIES,
  type ConsoleEntry,
} from "../../sandbox/index.ts";
import { Button } from "../ui/Button.tsx";
import styles from "./console.module.css";
import type { RunStore } from "./run-store.ts";
import { statusText } from "./status-text.ts";

/** Within this many pixels of the end, the console keeps following new output. */
const FOLLOW_DISTANCE = 24;

const Entry = memo(function Entry({ entry }: { readonly entry: ConsoleEntry }): ReactElement {
  return (
    <pre className={styles.entry} data-level={entry.level}>
      {entry.text}
    </pre>
  );
});

interface ConsoleProps {
  readonly store: RunStore;
  /** The editors' texts now, in the order in which `run` was given them. */
  readonly texts: readonly string[];
}

export function Console({ store, texts }: ConsoleProps): ReactElement {
  const { entries, status, isOutputCut, texts: ran, clear } = useStore(store);
  const isStale = status.kind !== "running" && ran.some((text, index) => text !== texts[index]);
  const log = useRef<HTMLDivElement>(null);
  const follows = useRef(true);

  useLayoutEffect(() => {
    if (entries.length === 0) follows.current = true;
    if (follows.current) log.current?.scrollTo({ top: log.current.scrollHeight });
  }, [entries, isOutputCut]);

  function onScroll({ currentTarget: box }: UIEvent): void {
    follows.current = box.scrollHeight - box.scrollTop - box.clientHeight < FOLLOW_DISTANCE;
  }

  return (
    <section className={styles.console} aria-label="Console">
      <div className={styles.bar}>
        <span className={styles.title}>Console</span>
        <span className={styles.status} data-status={isStale ? undefined : status.kind}>
          <span role="status">{statusText(status)}</span>
          {isStale && " before your last edit"}
        </span>
        <Button
          label="Clear console"
          icon={Eraser}
          showLabel="never"
          disabled={status.kind === "idle"}
          onClick={clear}
        />
      </div>
      <div
        ref={log}
        className={styles.log}
        role="log"
        aria-label="Console output"
        tabIndex={0}
        onScroll={onScroll}
      >
        {entries.map((entry, index) => (
          <Entry key={index} entry={entry} />
        ))}
        {status.kind === "idle" && (
          <p className={styles.hint}>Run the code to see what it prints.</p>
        )}
        {status.kind === "finished" && entries.length === 0 && (
          <p className={styles.hint}>
            The code printed nothing. Call <code>console.log</code> to see a value.
          </p>
        )}
        {isOutputCut && (
          <p className={styles.cut}>
            Output cut: a run may print {MAX_OUTPUT_ENTRIES.toLocaleString("en")} entries or{" "}
            {MAX_OUTPUT_CHARACTERS.toLocaleString("en")} characters.
          </p>
        )}
      </div>
    </section>
  );
}
