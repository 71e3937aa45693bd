import { useEffect, useId, useLayoutEffect, useRef, useState } from "react";
import type { KeyboardEvent, ReactElement, ReactNode } from "react";
import { Button, type ButtonProps } from "./Button.tsx";
import styles from "./popover.module.css";

const SCREEN_MARGIN = 8;

interface PopoverProps {
  readonly button: ButtonProps;
  readonly role: "menu" | "dialog";
  readonly children: (close: () => void) => ReactNode;
}

/** A panel under a button. Escape, a press outside or focus moving away closes it. */
export function Popover({ button, role, children }: PopoverProps): ReactElement {
  const [open, setOpen] = useState(false);
  const anchor = useRef<HTMLDivElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  const buttonId = useId();

  // The panel hangs below its button and to the left, where the screen may leave it too little room.
  useLayoutEffect(() => {
    if (!panel.current) return;
    const { left, top } = panel.current.getBoundingClientRect();
    panel.current.style.maxHeight = `calc(100dvh - ${top + 2 * SCREEN_MARGIN}px)`;
    const overhang = SCREEN_MARGIN - left;
    if (overhang > 0) panel.current.style.marginRight = `${-overhang}px`;
  }, [open]);

  useEffect(() => {
    if (!open) return;
    (panel.current?.querySelector<HTMLElement>("button, input, select") ?? panel.current)?.focus();
    const closeIfOutside = (event: Event): void => {
      if (!anchor.current?.contains(event.target as Node)) setOpen(false);
    };
    document.addEventListener("pointerdown", closeIfOutside, true);
    document.addEventListener("focusin", closeIfOutside);
    return () => {
      document.removeEventListener("pointerdown", closeIfOutside, true);
      document.removeEventListener("focusin", closeIfOutside);
    };
  }, [open]);

  function close(): void {
    setOpen(false);
    document.getElementById(buttonId)?.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (open && event.key === "Escape") close();
    if (!open && event.key === "ArrowDown") {
      event.preventDefault();
      setOpen(true);
    }
  }

  return (
    <div ref={anchor} className={styles.anchor} onKeyDown={onKeyDown}>
      <Button
        {...button}
        id={buttonId}
        aria-haspopup={role}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      />
      {open && (
        <div
          ref={panel}
          role={role}
          aria-labelledby={buttonId}
          tabIndex={-1}
          className={styles.panel}
        >
          {children(close)}
        </div>
      )}
    </div>
  );
}
