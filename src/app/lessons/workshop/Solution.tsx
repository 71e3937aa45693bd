import { Eye } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import { CodeLine } from "../../markdown/CodeLine.tsx";
import { Button } from "../../ui/Button.tsx";
import { CopyButton } from "../../ui/CopyButton.tsx";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { diffLines } from "./diff-lines.ts";
import styles from "./workshop.module.css";

const TAGS = { same: "div", removed: "del", added: "ins" } as const;

interface SolutionProps {
  readonly attempt: string;
  readonly solution: string;
  readonly isShown: boolean;
}

/** Asks before it shows anything, since arrow keys pass through its tab. */
export function Solution({ isShown, ...texts }: SolutionProps): ReactElement | null {
  const [isRevealed, setRevealed] = useState(false);
  if (isRevealed) return isShown ? <Diff {...texts} /> : null;
  return (
    <EmptyState
      icon={Eye}
      title="Compare with a solution"
      actions={
        <Button label="Show the solution" variant="outline" onClick={() => setRevealed(true)} />
      }
    >
      It is shown as a diff against your code, which stays as it is. Other answers can be just as
      right.
    </EmptyState>
  );
}

function Diff({ attempt, solution }: Omit<SolutionProps, "isShown">): ReactElement {
  const lines = useMemo(() => diffLines(attempt, solution), [attempt, solution]);
  const isSame = lines.every(({ kind }) => kind === "same");
  return (
    <>
      <div className={styles.note}>
        {isSame ? (
          <p>Your code is the same as the solution.</p>
        ) : (
          <p>
            <span data-kind="removed">− only in your code</span>{" "}
            <span data-kind="added">+ only in the solution</span>
          </p>
        )}
        <CopyButton label="Copy solution" showLabel="wide" text={solution} />
      </div>
      <div
        role="group"
        aria-label="Your code against the solution"
        tabIndex={0}
        className={styles.diff}
      >
        {lines.map(({ kind, pieces }, index) => {
          const Line = TAGS[kind];
          return (
            <Line key={index} data-kind={kind}>
              <CodeLine pieces={pieces} />
            </Line>
          );
        })}
      </div>
    </>
  );
}
