import type { ReactElement } from "react";
import styles from "./loading.module.css";

/** Stands in the middle of a page or a pane, and says what it waits for. */
export function Loading({ children }: { readonly children: string }): ReactElement {
  return (
    <p role="status" className={styles.loading}>
      {children}
    </p>
  );
}
