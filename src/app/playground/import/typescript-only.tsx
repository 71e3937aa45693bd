/** The views that need a TypeScript definition stand aside while the code is in another language. */
import { type ComponentType, lazy, type ReactElement, Suspense } from "react";
import { LANGUAGES } from "../../../importers/languages.ts";
import { projectKindOf } from "../../../refactorings/project-kinds.ts";
import type { Panel, ViewProps } from "../panels.ts";
import { useGeneration, useSourceLanguage } from "../store.ts";
import styles from "./import.module.css";

const Outcomes = lazy(async () => ({ default: (await import("./on-demand.ts")).Outcomes }));

/** `does` ends the sentence "Convert it to…". */
export function typescriptOnly({ View, Actions, ...panel }: Panel, does: string): Panel {
  function GuardedView(props: ViewProps): ReactElement {
    const language = useSourceLanguage();
    const outcomes = useGeneration(({ output }) => output?.outcomes);
    if (!language) return <View {...props} />;
    if (panel.id === "changes" && outcomes)
      return (
        <Suspense>
          <Outcomes outcomes={outcomes} />
        </Suspense>
      );
    const { label } = LANGUAGES[language];
    if (panel.id === "changes" && projectKindOf(language))
      return (
        <p className={styles.note}>
          What becomes of each enum is listed here while the tab {label} shows your code refactored.
        </p>
      );
    return (
      <p className={styles.note}>
        {panel.label} works on TypeScript, and this is {label}. Convert it with the button above the
        code to {does}.
      </p>
    );
  }
  return { ...panel, View: GuardedView, Actions: Actions && hiddenIfForeign(Actions) };
}

function hiddenIfForeign(Actions: ComponentType): ComponentType {
  return function GuardedActions() {
    return useSourceLanguage() ? null : <Actions />;
  };
}
