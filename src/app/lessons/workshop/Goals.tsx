import { CircleCheck, CircleDashed, CircleX, Locate } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect, useRef } from "react";
import type { GoalResult } from "../../../course/index.ts";
import type { Span } from "../../../generator/base/model/result.ts";
import { placeInPart } from "../../../text/parts.ts";
import { Button } from "../../ui/Button.tsx";
import { Ticks } from "../../ui/Ticks.tsx";
import styles from "./goals.module.css";
import type { Checking } from "./use-check.ts";

interface GoalsProps {
  readonly titles: readonly string[];
  readonly checking: Checking;
  readonly code: string;
  /** Offered once every goal is met. */
  readonly next?: ReactNode;
  readonly onGoTo: (span: Span) => void;
}

function summaryOf({ isRunning, last, failure }: Checking, code: string): [string, string] {
  if (isRunning) return ["neutral", "Checking…"];
  if (failure) return ["error", `The check could not run. ${failure}`];
  if (!last) return ["neutral", "Press Check to see which goals your code meets."];
  if (last.code !== code) return ["neutral", "The code has changed since this check."];
  const { passed, goals } = last.report;
  if (passed) return ["success", "Every goal is met."];
  return ["error", `${goals.filter(({ met }) => met).length} of ${goals.length} goals met.`];
}

export function Goals({ titles, checking, code, next, onGoTo }: GoalsProps): ReactElement {
  const { last } = checking;
  const [tone, summary] = summaryOf(checking, code);
  const isStale = last !== undefined && last.code !== code;
  const goals: readonly Row[] = last?.report.goals ?? titles.map((title) => ({ title }));
  // The pane shows only a few goals, and the one to work on next may lie below them.
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    list.current?.querySelector('[data-met="false"]')?.scrollIntoView({ block: "nearest" });
  }, [last]);
  return (
    <>
      <div className={styles.summary} data-tone={tone}>
        <p role="status" aria-label="Result">
          {summary}
        </p>
        {tone === "success" && next}
      </div>
      <ul ref={list} aria-label="Goals" tabIndex={0} className={styles.goals} data-stale={isStale}>
        {goals.map((goal, index) => (
          <GoalRow key={index} goal={goal} code={isStale ? undefined : code} onGoTo={onGoTo} />
        ))}
      </ul>
    </>
  );
}

type Row = Omit<GoalResult, "met"> & { readonly met?: boolean };

interface GoalRowProps extends Pick<GoalsProps, "onGoTo"> {
  readonly goal: Row;
  /** The text that the goal's span refers to, if the editor still holds it. */
  readonly code: string | undefined;
}

function GoalRow({ goal, code, onGoTo }: GoalRowProps): ReactElement {
  const { title, met, message, expected, actual, span } = goal;
  const Icon = met === undefined ? CircleDashed : met ? CircleCheck : CircleX;
  const label = met === undefined ? "Not checked" : met ? "Met" : "Not met";
  return (
    <li data-met={met}>
      <Icon size={16} role="img" aria-label={label} />
      <div className={styles.words}>
        <p>
          <Ticks text={title} />
        </p>
        {message && (
          <p className={styles.message}>
            <Ticks text={message} />
          </p>
        )}
        {expected !== undefined && (
          <dl>
            <dt>Expected</dt>
            <dd>{expected}</dd>
            <dt>Actual</dt>
            <dd>{actual}</dd>
          </dl>
        )}
      </div>
      {span && code !== undefined && (
        <Button
          label={
            placeInPart(code, span.start) ?? `Line ${code.slice(0, span.start).split("\n").length}`
          }
          title="Go to this place in your code"
          icon={Locate}
          showLabel="wide"
          onClick={() => onGoTo(span)}
        />
      )}
    </li>
  );
}
