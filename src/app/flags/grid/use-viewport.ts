import { type RefObject, useLayoutEffect, useState } from "react";

export interface Viewport {
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** The part of a scrolling element that is in view. */
export function useViewport(scroller: RefObject<HTMLElement | null>): Viewport {
  const [viewport, setViewport] = useState<Viewport>({ top: 0, width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const measure = (): void =>
      setViewport({
        top: element.scrollTop,
        width: element.offsetWidth,
        height: element.offsetHeight,
      });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener("scroll", measure, { passive: true });
    measure();
    return () => {
      observer.disconnect();
      element.removeEventListener("scroll", measure);
    };
  }, [scroller]);
  return viewport;
}
