import { CodeXml, GraduationCap } from "lucide-react";
import { lazy, type ReactElement, Suspense, useEffect, useState } from "react";
import { useStore } from "zustand";
import { sourceLanguage } from "../playground/import/source-language.ts";
import { onNavigate } from "../share/browser.ts";
import type { PlaygroundState, Session } from "../share/index.ts";
import { Button } from "../ui/Button.tsx";
import styles from "./exercise.module.css";

const MakeExercise = lazy(() => import("./MakeExercise.tsx"));
const EmbedDialog = lazy(() => import("../embed/EmbedDialog.tsx"));

interface Opened {
  readonly dialog: "exercise" | "embed";
  readonly state: PlaygroundState;
}

/** The playground's two buttons for teachers and writers. */
export function TeacherActions({
  session,
}: {
  readonly session: Session<PlaygroundState>;
}): ReactElement {
  const [opened, setOpened] = useState<Opened>();
  const open = (dialog: Opened["dialog"]): void =>
    setOpened({ dialog, state: session.getState().state });
  const close = (): void => setOpened(undefined);
  // Both run their code, which only TypeScript can do here.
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
          onClick={() => open("exercise")}
        />
        <Button
          label="Embed"
          title={hint ?? "Embed in a slide or a blog post"}
          disabled={isForeign}
          icon={CodeXml}
          showLabel="wide"
          onClick={() => open("embed")}
        />
      </span>
      <Suspense>
        {opened?.dialog === "exercise" && (
          <MakeExercise definition={opened.state.definition} onClose={close} />
        )}
        {opened?.dialog === "embed" && <EmbedDialog state={opened.state} onClose={close} />}
      </Suspense>
    </>
  );
}
