import type { LucideIcon } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import styles from "./empty-state.module.css";

interface EmptyStateProps {
  readonly icon: LucideIcon;
  readonly title: string;
  /** What to do next. */
  readonly children: ReactNode;
  readonly actions?: ReactNode;
}

export function EmptyState({
  icon: Icon,
  title,
  children,
  actions,
}: EmptyStateProps): ReactElement {
  return (
    <div className={styles.empty}>
      <div className={styles.content}>
        <span className={styles.icon}>
          <Icon size={20} aria-hidden />
        </span>
        <h3>{title}</h3>
        <p>{children}</p>
        {actions && <div className={styles.actions}>{actions}</div>}
      </div>
    </div>
  );
}
