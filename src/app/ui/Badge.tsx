import type { ReactElement, ReactNode } from "react";
import styles from "./badge.module.css";

interface BadgeProps {
  readonly tone?: "neutral" | "warning" | "error";
  readonly children: ReactNode;
}

export function Badge({ tone = "neutral", children }: BadgeProps): ReactElement {
  return (
    <span className={styles.badge} data-tone={tone}>
      {children}
    </span>
  );
}
