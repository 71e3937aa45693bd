import { GraduationCap } from "lucide-react";
import { lazy, type ReactElement, Suspense, useEffect, useState } from "react";
import { useStore } from "zustand";
import { sourceLanguage } from "../playground/import/source-language.ts";
import { onNavigate } from "../share/browser.ts";
import type { PlaygroundState, Session } from "../share/index.ts";
import styles from "../share/share.module.css";
import { Button } from "../ui/Button.tsx";

const MakeExercise = lazy(() => import("./MakeExercise.tsx"));

/** The playground's button for teachers. */
export function TeacherActions({
  session,
}: {
  readonly session: Session<PlaygroundState>;
}): ReactElement {
  const [opened, setOpened] = useState<PlaygroundState>();
  const close = (): void => setOpened(undefined);
  // An exercise runs its code, which only TypeScript can do here.
  const isForeign = useStore(session, ({ state }) => sourceLanguage(state) !== undefined);
  const hint = isForeign ? "Convert the code to TypeScript first" : undefined;
  useEffect(() => onNavigate(() => setOpened(undefined)), []);

  return (
    <>
      <span className={styles.shrinking}>
        <Button
          label="Make an exercise"
          title={hint ?? "Make an exercise of this definition"}
          disabled={isForeign}
          icon={GraduationCap}
          showLabel="wide"
          onClick={() => setOpened(session.getState().state)}
        />
      </span>
      <Suspense>
        {opened && <MakeExercise definition={opened.definition} onClose={close} />}
      </Suspense>
    </>
  );
}
