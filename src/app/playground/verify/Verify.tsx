import { CircleX, GitCompareArrows, History } from "lucide-react";
import type { ReactElement } from "react";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { useSession } from "../store.ts";
import { CheckRow, VerdictIcon } from "./CheckRow.tsx";
import { summarize } from "./report.ts";
import { useVerification } from "./verify-store.ts";
import styles from "./verify.module.css";

export function Verify(): ReactElement {
  const verification = useVerification();
  const definition = useSession("definition");
  const { status } = verification;
  const isStale = "source" in verification && verification.source !== definition;
  const checks = status === "done" ? verification.checks : undefined;
  const summary = checks && summarize(checks);
  return (
    <>
      <div role="status" aria-label="Verdict">
        {status === "running" && <p className={styles.verdict}>Running both versions…</p>}
        {summary && (
          <p className={styles.verdict} data-verdict={isStale ? "unchecked" : summary.verdict}>
            {isStale ? (
              <History size={15} aria-hidden />
            ) : (
              <VerdictIcon verdict={summary.verdict} />
            )}
            {isStale ? "The definition has changed since this result. Verify again." : summary.text}
          </p>
        )}
      </div>
      {status === "failed" && !isStale && (
        <EmptyState icon={CircleX} title="Nothing was run">
          {verification.message}
        </EmptyState>
      )}
      {(status === "idle" || (status === "failed" && isStale)) && (
        <EmptyState icon={GitCompareArrows} title="Does it still behave the same?">
          Verify runs the definition and the generated code in a sandbox, and compares every table,
          helper and export over every member.
        </EmptyState>
      )}
      {checks && (
        <ul className={styles.checks} aria-label="Checks" data-stale={isStale}>
          {checks.map((check, index) => (
            <CheckRow
              key={index}
              check={check}
              isOpenAtFirst={index === 0 && check.verdict === "differs"}
              isStale={isStale}
            />
          ))}
        </ul>
      )}
    </>
  );
}
