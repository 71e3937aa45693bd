import { CircleCheck, CircleX, Info, TriangleAlert, Wrench } from "lucide-react";
import type { ReactElement } from "react";
import type { Diagnostic } from "../../../generator/base/model/result.ts";
import { placeInPart } from "../../../text/parts.ts";
import { Button } from "../../ui/Button.tsx";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { Ticks } from "../../ui/Ticks.tsx";
import { useProblems } from "../store.ts";
import { applyFix, jumpTo } from "./problem-actions.ts";
import styles from "./problems.module.css";

const ICONS = { error: CircleX, warning: TriangleAlert, notice: Info };

/** A file in another language has thousands of errors, and drawing them all would stall typing. */
const MAX_SHOWN = 200;

export function Problems(): ReactElement {
  const { source, problems } = useProblems();
  if (source === undefined) return <p className={styles.note}>Checking the definition…</p>;
  if (problems.length === 0) {
    return (
      <EmptyState icon={CircleCheck} title="No problems">
        Errors and warnings about the definition appear here.
      </EmptyState>
    );
  }
  return <ProblemList source={source} problems={problems} />;
}

interface ProblemListProps {
  /** The text that the problems were found in. */
  readonly source: string | undefined;
  readonly problems: readonly Diagnostic[];
}

export function ProblemList({ source, problems }: ProblemListProps): ReactElement {
  return (
    <ul className={styles.list}>
      {problems.slice(0, MAX_SHOWN).map((problem, index) => {
        const Icon = ICONS[problem.severity];
        return (
          <li key={index} data-severity={problem.severity}>
            <button type="button" className={styles.problem} onClick={() => jumpTo(problem)}>
              <Icon size={15} role="img" aria-label={problem.severity} />
              <span>
                <Ticks text={problem.message} />{" "}
                <code className={styles.place}>
                  {problem.code} ·{" "}
                  {placeInPart(source ?? "", problem.start) ?? `line ${problem.line}`}:
                  {problem.column}
                </code>
              </span>
            </button>
            {problem.fixes.map((fix) => (
              <Button
                key={fix.title}
                label={fix.title}
                icon={Wrench}
                variant="outline"
                onClick={() => applyFix(fix, source)}
              />
            ))}
          </li>
        );
      })}
      {problems.length > MAX_SHOWN && (
        <li className={styles.note}>And {problems.length - MAX_SHOWN} more.</li>
      )}
    </ul>
  );
}
