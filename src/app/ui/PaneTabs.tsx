import { type ReactElement, useEffect, useRef } from "react";
import { Tabs, type TabsProps } from "./Tabs.tsx";
import styles from "./tabs.module.css";

/** The row above a phone's one pane, which chooses that pane. */
export function PaneTabs(props: Omit<TabsProps, "label">): ReactElement {
  const row = useRef<HTMLDivElement>(null);
  // The row may be wider than the screen, and a tab can be chosen from elsewhere in the page.
  useEffect(() => {
    const tab = row.current?.querySelector<HTMLElement>('[aria-selected="true"]');
    tab?.scrollIntoView({ block: "nearest", inline: "center" });
    // The control that chose it may have been hidden with its pane.
    if (document.activeElement?.closest("[hidden]")) tab?.focus();
  }, [props.selected]);
  return (
    <div ref={row} className={styles.panes}>
      <Tabs {...props} label="Panes" />
    </div>
  );
}
