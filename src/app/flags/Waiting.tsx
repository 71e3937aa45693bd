import type { ReactElement } from "react";
import styles from "./flags.module.css";
import { useLoaded } from "./store.ts";

/** Fills a pane while there is no class to ask. The Bits pane says why. */
export function Waiting({ children }: { readonly children: string }): ReactElement | null {
  const isLoading = useLoaded(({ status }) => status === "loading");
  return isLoading ? null : <p className={styles.waiting}>{children}</p>;
}
