import type { KeyboardEvent } from "react";

/** Arrow, Home and End keys for menu items and tabs. Returns the element that took the focus. */
export function moveFocusAmongSiblings(
  event: KeyboardEvent<HTMLElement>,
  direction: "horizontal" | "vertical",
  siblings: readonly Element[] = [...(event.currentTarget.parentElement?.children ?? [])],
): HTMLElement | undefined {
  const index = siblings.indexOf(event.currentTarget);
  const targets: Record<string, number> = {
    [direction === "horizontal" ? "ArrowLeft" : "ArrowUp"]: index - 1,
    [direction === "horizontal" ? "ArrowRight" : "ArrowDown"]: (index + 1) % siblings.length,
    Home: 0,
    End: -1,
  };
  const target = targets[event.key];
  const next = target === undefined ? undefined : siblings.at(target);
  if (!(next instanceof HTMLElement)) return undefined;
  event.preventDefault();
  next.focus();
  return next;
}
