import { DatabaseZap, X } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Button } from "../../ui/Button.tsx";
import { EmptyState } from "../../ui/EmptyState.tsx";
import type { ViewProps } from "../panels.ts";
import { session } from "../store.ts";
import { setBaseline, useBaseline } from "./baseline.ts";
import styles from "./compare.module.css";
import { EarlierDialog } from "./EarlierDialog.tsx";
import { Findings } from "./Findings.tsx";

function takeCurrentText(): void {
  const text = session.getState().state.definition;
  setBaseline({ text, origin: "the text that you took as the baseline" });
}

export function Compare({ isShown }: ViewProps): ReactElement {
  const baseline = useBaseline();
  const [isAsking, setAsking] = useState(false);
  const ask = (): void => setAsking(true);
  return (
    <>
      {baseline ? (
        <div className={styles.view}>
          <div className={styles.bar}>
            <p>Compared with {baseline.origin}</p>
            <Button label="Earlier version…" onClick={ask} />
            <Button label="Take current as baseline" onClick={takeCurrentText} />
            <Button
              label="Stop comparing"
              icon={X}
              showLabel="never"
              onClick={() => setBaseline(undefined)}
            />
          </div>
          <Findings baseline={baseline} isShown={isShown} />
        </div>
      ) : (
        <EmptyState
          icon={DatabaseZap}
          title="Will stored values still mean the same?"
          actions={
            <>
              <Button label="Compare with an earlier version" variant="primary" onClick={ask} />
              <Button
                label="Take current as baseline"
                variant="outline"
                onClick={takeCurrentText}
              />
            </>
          }
        >
          See what a change does to data stored by value, by name or as JSON, and to callers.
        </EmptyState>
      )}
      {isAsking && (
        <EarlierDialog initialText={baseline?.text ?? ""} onClose={() => setAsking(false)} />
      )}
    </>
  );
}
