import { CircleX, Play, Table2 } from "lucide-react";
import type { ReactElement } from "react";
import { Button } from "../../ui/Button.tsx";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { NothingGenerated } from "../NothingGenerated.tsx";
import type { ViewProps } from "../panels.ts";
import { useGeneration } from "../store.ts";
import { MemberGridTable } from "./MemberGridTable.tsx";
import styles from "./members.module.css";
import { allowRunning, useMayRun } from "./permission.ts";
import { useMembers } from "./use-members.ts";

export function Members({ isShown }: ViewProps): ReactElement | null {
  const status = useGeneration((generation) => generation.status);
  const mayRun = useMayRun();
  const reading = useMembers(isShown);
  if (!isShown) return null;

  const isStale = status === "broken" && reading !== undefined && "grids" in reading;
  if (status !== "current" && status !== "loading" && !isStale)
    return <NothingGenerated icon={Table2} title="No members to show" />;
  if (!mayRun) {
    return (
      <EmptyState
        icon={Table2}
        title="This table comes from running the code"
        actions={
          <Button
            label="Run and show members"
            icon={Play}
            variant="primary"
            onClick={allowRunning}
          />
        }
      >
        Code from a link or a file runs only when you ask. It runs in a sandbox.
      </EmptyState>
    );
  }
  if (!reading) return <p className={styles.note}>Running the generated code…</p>;
  if ("failure" in reading) {
    return (
      <EmptyState icon={CircleX} title="The members could not be read">
        {reading.failure}
      </EmptyState>
    );
  }
  if (reading.grids.length === 0) {
    return (
      <EmptyState icon={Table2} title="No enum to show">
        This table lists the members of enums. Explore a collection or a value object in Try it.
      </EmptyState>
    );
  }
  return (
    <>
      {isStale && (
        <p className={styles.stale}>Stale. These are the members of the last good output.</p>
      )}
      <div className={styles.scroller} role="group" aria-label="Member tables" tabIndex={0}>
        {reading.grids.map((grid, index) => (
          <MemberGridTable key={index} grid={grid} />
        ))}
      </div>
    </>
  );
}
