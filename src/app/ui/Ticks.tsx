import type { ReactNode } from "react";
import styles from "./ticks.module.css";

/** Plain text in which backticks mark code. */
export function Ticks({ text }: { readonly text: string }): ReactNode {
  return text.split(/`([^`]+)`/).map((part, index) =>
    index % 2 === 1 ? (
      <code key={index} className={styles.code}>
        {part}
      </code>
    ) : (
      part
    ),
  );
}
