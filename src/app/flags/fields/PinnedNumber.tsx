import type { ReactElement } from "react";
import type { RunningClass } from "../class/running-class.ts";
import { useSession } from "../store.ts";
import { useDescription } from "../use-description.ts";
import { Field } from "./Field.tsx";
import styles from "./fields.module.css";
import { usualNumeral } from "./notations.ts";

/** Stays above the grid where the Value pane is out of sight. */
export function PinnedNumber({ type }: { readonly type: RunningClass }): ReactElement {
  const set = useDescription(type);
  const notation = usualNumeral(useSession("definition"));
  const format = useSession("idFormat");
  return (
    <div className={styles.pinned}>
      {set && <Field notation={notation} set={set} format={format} />}
    </div>
  );
}
