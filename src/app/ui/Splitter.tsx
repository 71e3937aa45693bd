import { useRef, useState } from "react";
import type { KeyboardEvent, PointerEvent, ReactElement, ReactNode } from "react";
import styles from "./splitter.module.css";

const MIN_PERCENT = 20;
const MAX_PERCENT = 85;
const KEY_STEP = 3;

interface SplitterProps {
  readonly label: string;
  /** `row` puts the two sides beside each other. */
  readonly direction: "row" | "column";
  /** The first side's share until the handle is moved, and after a double click. */
  readonly initialPercent: number;
  /** `gap` separates two panes; `line` divides one. */
  readonly look?: "gap" | "line";
  readonly children: readonly [ReactNode, ReactNode];
}

/** Two sides with a handle between them, moved by pointer or arrow keys. */
export function Splitter(props: SplitterProps): ReactElement {
  const { label, direction, initialPercent, look = "gap", children } = props;
  const [moved, setPercent] = useState<number>();
  const percent = moved ?? initialPercent;
  const container = useRef<HTMLDivElement>(null);
  const isRow = direction === "row";

  function resize(to: number): void {
    setPercent(Math.min(MAX_PERCENT, Math.max(MIN_PERCENT, to)));
  }

  function onPointerMove(event: PointerEvent): void {
    if (!container.current || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const { left, top, width, height } = container.current.getBoundingClientRect();
    resize(100 * (isRow ? (event.clientX - left) / width : (event.clientY - top) / height));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const targets: Record<string, number> = {
      [isRow ? "ArrowLeft" : "ArrowUp"]: percent - KEY_STEP,
      [isRow ? "ArrowRight" : "ArrowDown"]: percent + KEY_STEP,
      Home: MIN_PERCENT,
      End: MAX_PERCENT,
      Enter: initialPercent,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    resize(target);
  }

  return (
    <div ref={container} className={styles.split} style={{ flexDirection: direction }}>
      <div className={styles.side} style={{ flexGrow: percent }}>
        {children[0]}
      </div>
      <div
        role="separator"
        tabIndex={0}
        aria-label={label}
        aria-orientation={isRow ? "vertical" : "horizontal"}
        aria-valuemin={MIN_PERCENT}
        aria-valuemax={MAX_PERCENT}
        aria-valuenow={Math.round(percent)}
        className={styles.handle}
        data-look={look}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={onPointerMove}
        onDoubleClick={() => resize(initialPercent)}
        onKeyDown={onKeyDown}
      />
      <div className={styles.side} style={{ flexGrow: 100 - percent }}>
        {children[1]}
      </div>
    </div>
  );
}
