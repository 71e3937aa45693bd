import { ArrowRight, FileDiff } from "lucide-react";
import type { ReactElement } from "react";
import { placeInPart } from "../../../text/parts.ts";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { useSmallScreen } from "../../ui/screen.ts";
import { Ticks } from "../../ui/Ticks.tsx";
import { useHighlights } from "../highlights.ts";
import { NothingGenerated } from "../NothingGenerated.tsx";
import type { ViewProps } from "../panels.ts";
import { useGeneration, useSession } from "../store.ts";
import styles from "./changes.module.css";
import { lineNumbers } from "./line-numbers.ts";
import { showChange } from "./show-change.ts";
import { useChanges } from "./use-changes.ts";

/** Drawing more than this would stall typing. */
const MAX_SHOWN = 300;

export function Changes({ isShown }: ViewProps): ReactElement | null {
  const status = useGeneration((generation) => generation.status);
  const definition = useSession("definition");
  const list = useChanges(isShown);
  const lit = useHighlights(({ output }) => output[0]);
  const isSmall = useSmallScreen();

  const isStale = status === "broken" && list !== undefined && list.changes.length > 0;
  if (status !== "current" && status !== "loading" && !isStale)
    return isShown ? <NothingGenerated icon={FileDiff} title="No changes to show" /> : null;
  if (!list) return <p className={styles.note}>Reading the definition…</p>;
  if (list.changes.length === 0) {
    return (
      <EmptyState icon={FileDiff} title="Only the enum itself changed">
        Add a table, a helper or code that uses the enum, and each rewrite appears here with its
        reason.
      </EmptyState>
    );
  }

  const shown = list.changes.slice(0, MAX_SHOWN);
  const lines = lineNumbers(
    list.source,
    shown.map(({ source }) => source.start),
  );
  const isCurrent = list.source === definition;
  return (
    <>
      {isStale && (
        <p className={styles.stale}>Stale. These are the changes of the last good output.</p>
      )}
      <ul className={styles.list} aria-label="Changes">
        {shown.map((change, index) => (
          <li key={index}>
            <button
              type="button"
              className={styles.change}
              aria-current={lit === change.output}
              aria-disabled={!isCurrent}
              onClick={() => isCurrent && showChange(change, isSmall)}
            >
              <span className={styles.why}>
                <Ticks text={change.why} />{" "}
                <code className={styles.line}>
                  {placeInPart(list.source, change.source.start) ?? `line ${lines[index]}`}
                </code>
              </span>
              <code className={styles.before}>
                <span className="visually-hidden">Before: </span>
                {change.before}
              </code>
              <ArrowRight size={14} aria-hidden />
              <code className={styles.after}>
                <span className="visually-hidden">After: </span>
                {change.after || "(removed)"}
              </code>
            </button>
          </li>
        ))}
        {list.changes.length > MAX_SHOWN && (
          <li className={styles.note}>And {list.changes.length - MAX_SHOWN} more.</li>
        )}
      </ul>
    </>
  );
}
