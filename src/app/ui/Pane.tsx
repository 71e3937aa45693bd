import type { ReactElement, ReactNode } from "react";
import styles from "./pane.module.css";

interface PaneProps {
  /** Makes the pane a named region. */
  readonly label?: string;
  /** A string is drawn as a heading. */
  readonly heading: ReactNode;
  readonly status?: ReactNode;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

/** A card with a bar at the top. It fills the space that it is given. */
export function Pane({ label, heading, status, actions, children }: PaneProps): ReactElement {
  return (
    <section aria-label={label} className={styles.pane}>
      <div className={styles.bar}>
        {typeof heading === "string" ? <h2>{heading}</h2> : heading}
        {status}
        <div className={styles.actions}>{actions}</div>
      </div>
      <div className={styles.body}>{children}</div>
    </section>
  );
}
