import { Play, Square } from "lucide-react";
import type { ReactElement } from "react";
import { useStore } from "zustand";
import { Button } from "../../ui/Button.tsx";
import { runs } from "../store.ts";
import { runTryIt } from "./run-try-it.ts";
import styles from "./try-it.module.css";

const MODIFIER = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl";

export function RunButton(): ReactElement {
  const running = useStore(runs, ({ status }) => status.kind === "running");
  return (
    <div className={styles.run}>
      {running ? (
        <Button label="Stop" icon={Square} onClick={() => runs.getState().stop()} />
      ) : (
        <span className={styles.shortcut} aria-hidden>
          <kbd>{MODIFIER}</kbd>
          <kbd>Enter</kbd>
        </span>
      )}
      <Button
        label="Run"
        icon={Play}
        variant="primary"
        aria-keyshortcuts="Control+Enter Meta+Enter"
        onClick={runTryIt}
      />
    </div>
  );
}
