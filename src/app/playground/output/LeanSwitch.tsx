import type { ReactElement } from "react";
import { Switch } from "../../ui/Switch.tsx";
import { Ticks } from "../../ui/Ticks.tsx";
import { updateSession, useSession, useSourceLanguage } from "../store.ts";
import styles from "./output.module.css";
import { type Target, TARGETS } from "./targets.ts";

/** A line under the output, where the explanation can be read on a phone too. */
export function LeanSwitch({ target }: { readonly target: Target }): ReactElement {
  const lean = useSession("lean");
  const whenOn =
    useSourceLanguage() === undefined && target === TARGETS[0]
      ? "Only the parts in use. Call `parse` in Try it, and it is written."
      : "Only the parts that the definition uses.";
  return (
    <div className={styles.lean}>
      <Switch
        label="Lean"
        describedBy="lean-explanation"
        isOn={lean}
        onChange={(isOn) => updateSession({ lean: isOn })}
      />
      <span id="lean-explanation">
        <Ticks text={lean ? whenOn : "Off: the whole API, used or not."} />
      </span>
    </div>
  );
}
