import { type ReactElement, type Ref, useEffect } from "react";
import { realBrowser } from "../share/browser.ts";
import { Brand } from "./Brand.tsx";
import styles from "./shell.module.css";

/** A frame has no way back, so a link to another route opens the site beside it. */
function openInSite(event: MouseEvent): void {
  const link = event.target instanceof Element ? event.target.closest("a") : null;
  const href = link?.getAttribute("href");
  if (!href?.startsWith("#")) return;
  event.preventDefault();
  open(realBrowser.urlFor(href), "_blank", "noopener");
}

/** Stands in for the header in an embed, and holds the page's actions. */
export function EmbedBar({ slotRef }: { readonly slotRef: Ref<HTMLDivElement> }): ReactElement {
  useEffect(() => {
    addEventListener("click", openInSite);
    return () => removeEventListener("click", openInSite);
  }, []);
  return (
    <header className={styles.embedBar}>
      <Brand />
      <div ref={slotRef} className={styles.actions} />
    </header>
  );
}
