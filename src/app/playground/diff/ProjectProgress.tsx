import { type ReactElement, useSyncExternalStore } from "react";
import { projectCompiler } from "../../../compiler/client.ts";
import { Button } from "../../ui/Button.tsx";
import { refresh } from "../follow-definition.ts";
import { useGeneration, useSession } from "../store.ts";
import styles from "./diff.module.css";

/** For a large project: what the compiler is at, with a way to stop it and to start again. */
export function ProjectProgress(): ReactElement | null {
  const step = useSyncExternalStore(projectCompiler.subscribe, projectCompiler.getStep);
  const definition = useSession("definition");
  const { source, diagnostics } = useGeneration();
  const hasStopped = source === definition && diagnostics[0]?.code === "compiler-failure" && !step;
  if (source === definition && !step && !hasStopped) return null;
  return (
    <div className={styles.progress}>
      {!hasStopped && <progress aria-label="Work on the project" />}
      <p role="status">{hasStopped ? "Stopped." : `${step ?? "Starting"}…`}</p>
      {hasStopped ? (
        <Button label="Start again" variant="outline" onClick={() => void refresh()} />
      ) : (
        <Button label="Cancel" variant="outline" onClick={() => projectCompiler.cancel()} />
      )}
    </div>
  );
}
