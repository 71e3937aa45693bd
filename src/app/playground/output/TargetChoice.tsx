import type { ReactElement } from "react";
import { Button } from "../../ui/Button.tsx";
import { updateSession } from "../store.ts";
import styles from "./output.module.css";
import { type Target, targetsOfTab } from "./targets.ts";

/** Chooses between the targets that share a tab. */
export function TargetChoice({ target }: { readonly target: Target }): ReactElement | null {
  const targets = targetsOfTab(target);
  if (targets.length < 2) return null;
  return (
    <div role="group" aria-label="Format" className={styles.choice}>
      {targets.map((each) => (
        <Button
          key={each.id}
          label={each.label}
          variant={each === target ? "outline" : "quiet"}
          aria-pressed={each === target}
          onClick={() => updateSession({ target: each.id })}
        />
      ))}
    </div>
  );
}
