import { CircleCheck, CircleX, Info, Pin, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import {
  type Finding,
  RELIANCE_LABELS,
  RELIANCES,
} from "../../../generator/features/compare/finding.ts";
import { placeInPart } from "../../../text/parts.ts";
import { Badge } from "../../ui/Badge.tsx";
import { Button } from "../../ui/Button.tsx";
import { isCurrent } from "../follow-definition.ts";
import { applyFix, jumpTo } from "../problems/problem-actions.ts";
import type { Baseline } from "./baseline.ts";
import styles from "./compare.module.css";
import { useComparison } from "./use-comparison.ts";

/** One inserted member can renumber thousands, and drawing them all would stall typing. */
const MAX_SHOWN = 200;

interface FindingsProps {
  readonly baseline: Baseline;
  readonly isShown: boolean;
}

export function Findings({ baseline, isShown }: FindingsProps): ReactElement {
  const compared = useComparison(baseline, isShown);
  if (!compared) return <p className={styles.note}>Comparing…</p>;
  const { findings, pin, errors, source } = compared;
  const error = errors.old[0] ?? errors.new[0];
  if (error) {
    return (
      <p role="status" className={styles.note}>
        <TriangleAlert size={15} aria-hidden />
        <span>
          {errors.old.length > 0 ? "The earlier version" : "The definition"} cannot be compared.
          Line {error.line}: {error.message}
        </span>
      </p>
    );
  }
  return (
    <>
      <div className={styles.summary}>
        <div role="status" aria-label="What breaks" className={styles.verdicts}>
          {RELIANCES.map((reliance) => {
            const isBroken = findings.some(({ breaks }) => breaks.includes(reliance));
            const Icon = isBroken ? CircleX : CircleCheck;
            return (
              <span key={reliance} data-broken={isBroken}>
                <Icon size={15} aria-hidden />
                {RELIANCE_LABELS[reliance]}: {isBroken ? "broken" : "safe"}
              </span>
            );
          })}
        </div>
        {pin && (
          <Button
            label={pin.title}
            icon={Pin}
            variant="primary"
            onClick={() => applyFix(pin, source)}
          />
        )}
      </div>
      {findings.length === 0 ? (
        <p className={styles.note}>No changes so far. They appear here as you edit.</p>
      ) : (
        <ul className={styles.list} aria-label="Findings">
          {findings.slice(0, MAX_SHOWN).map((finding, index) => (
            <Row key={index} finding={finding} source={source} />
          ))}
          {findings.length > MAX_SHOWN && (
            <li className={styles.note}>And {findings.length - MAX_SHOWN} more.</li>
          )}
        </ul>
      )}
    </>
  );
}

interface RowProps {
  readonly finding: Finding;
  readonly source: string;
}

function Row({ finding, source }: RowProps): ReactElement {
  const { message, breaks, side, line } = finding;
  const isBreaking = breaks.length > 0;
  const Icon = isBreaking ? CircleX : Info;
  const content = (
    <>
      <Icon size={15} role="img" aria-label={isBreaking ? "Breaking" : "Harmless"} />
      <span className={styles.message}>
        {message}{" "}
        <code>
          {side === "old"
            ? `earlier line ${line}`
            : (placeInPart(source, finding.start) ?? `line ${line}`)}
        </code>
      </span>
      <span className={styles.breaks}>
        {breaks.map((reliance) => (
          <Badge key={reliance} tone="error">
            {RELIANCE_LABELS[reliance]}
          </Badge>
        ))}
      </span>
    </>
  );
  return (
    <li data-breaking={isBreaking}>
      {side === "old" ? (
        <div className={styles.row}>{content}</div>
      ) : (
        <button
          type="button"
          className={styles.row}
          onClick={() => isCurrent(source) && jumpTo(finding)}
        >
          {content}
        </button>
      )}
    </li>
  );
}
