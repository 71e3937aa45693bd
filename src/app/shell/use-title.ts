import { useEffect } from "react";

/** Names the tab after what a page shows. The shell names it after the page itself. */
export function useTitle(title: string | undefined): void {
  useEffect(() => {
    if (title === undefined) return;
    const before = document.title;
    const own = `${title} · Enumsmith`;
    document.title = own;
    return () => {
      if (document.title === own) document.title = before;
    };
  }, [title]);
}
