import { ArrowRight, Check } from "lucide-react";
import { type ReactElement, useLayoutEffect } from "react";
import { LESSONS } from "../../course/index.ts";
import { routeHash } from "../share/route.ts";
import { HeaderActions } from "../shell/HeaderActions.tsx";
import { Badge } from "../ui/Badge.tsx";
import { LinkButton } from "../ui/LinkButton.tsx";
import { Ticks } from "../ui/Ticks.tsx";
import styles from "./lessons.module.css";
import { refreshRecords, useRecords } from "./progress-store.ts";
import { isStarted } from "./progress.ts";
import { Transfer } from "./Transfer.tsx";
import { closeAttempt } from "./workshop/attempts.ts";

const MINUTES = Math.ceil(LESSONS.reduce((sum, { minutes }) => sum + minutes, 0) / 10) * 10;

export function Course(): ReactElement {
  const records = useRecords();
  useLayoutEffect(() => {
    closeAttempt();
    refreshRecords();
  }, []);
  const done = records.filter(({ passed }) => passed).length;
  const next = LESSONS.find((_, index) => !records[index]?.passed);

  return (
    <div className={styles.course}>
      <HeaderActions>
        <Transfer />
      </HeaderActions>
      <div className={styles.column}>
        <h1>From enum to enum class</h1>
        <p className={styles.lead}>
          Learn to do the refactoring by hand. Each lesson opens with a bug that you can run, and
          checks your fix. The course takes about {MINUTES} minutes.
        </p>
        <div className={styles.progress}>
          <label>
            {done} of {LESSONS.length} done
            <progress value={done} max={LESSONS.length} />
          </label>
          {next && (
            <LinkButton
              label={
                records.some(isStarted) ? `Continue with lesson ${next.number}` : "Start the course"
              }
              trailingIcon={ArrowRight}
              variant="primary"
              href={routeHash("lessons", [next.id])}
            />
          )}
        </div>
        <ol aria-label="Lessons" className={styles.list}>
          {LESSONS.map(({ id, number, title, summary, minutes }, index) => {
            const record = records[index]!;
            return (
              <li key={id}>
                <a href={routeHash("lessons", [id])}>
                  <span className={styles.number} data-done={record.passed}>
                    {record.passed ? <Check size={15} role="img" aria-label="Done" /> : number}
                  </span>
                  <span className={styles.words}>
                    <strong>
                      <Ticks text={title} />
                    </strong>
                    <span>
                      <Ticks text={summary} />
                    </span>
                  </span>
                  {!record.passed && isStarted(record) && <Badge tone="warning">Started</Badge>}
                  <small>{minutes} min</small>
                </a>
              </li>
            );
          })}
        </ol>
        <p className={styles.foot}>
          Your work is kept in this browser; Export takes it to another. Teaching?{" "}
          <a href={routeHash("docs", ["lessons", "for-teachers"])}>
            Run a workshop, or make exercises of your own
          </a>
          .
        </p>
      </div>
    </div>
  );
}
