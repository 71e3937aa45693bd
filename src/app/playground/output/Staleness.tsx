import { History } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";
import { Button } from "../../ui/Button.tsx";
import { Ticks } from "../../ui/Ticks.tsx";
import { showPanel } from "../store.ts";
import styles from "./output.module.css";

interface StalenessProps extends ComponentProps<"div"> {
  readonly stale: boolean;
  /** The error that makes it stale. */
  readonly cause: string;
}

/** Holds a view of the output, and greys it while that is the last good one. */
export function Staleness({ stale, cause, children, ...rest }: StalenessProps): ReactElement {
  return (
    <div className={styles.editor} data-stale={stale} {...rest}>
      {children}
      <div role="status">
        {stale && (
          <div className={styles.stale}>
            <History size={15} aria-hidden />
            <span>
              <strong>Stale.</strong> This is the last good output.{" "}
              <span className={styles.cause}>
                <Ticks text={cause} />
              </span>
            </span>
            <Button label="Show problems" variant="outline" onClick={() => showPanel("problems")} />
          </div>
        )}
      </div>
    </div>
  );
}
