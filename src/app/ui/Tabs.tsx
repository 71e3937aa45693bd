import type { ReactElement, ReactNode } from "react";
import { moveFocusAmongSiblings } from "./arrow-keys.ts";
import styles from "./tabs.module.css";

export interface Tab {
  readonly id: string;
  readonly label: string;
  readonly badge?: ReactNode;
}

export interface TabsProps {
  /** Unique in the page; ties the tabs to their `TabPanel`s. */
  readonly group: string;
  readonly label: string;
  readonly tabs: readonly Tab[];
  readonly selected: string;
  readonly onSelect: (id: string) => void;
}

export function Tabs({ group, label, tabs, selected, onSelect }: TabsProps): ReactElement {
  return (
    <div role="tablist" aria-label={label} className={styles.list}>
      {tabs.map((tab) => (
        <button
          key={tab.id}
          type="button"
          role="tab"
          id={`${group}-tab-${tab.id}`}
          aria-controls={`${group}-panel-${tab.id}`}
          aria-selected={tab.id === selected}
          tabIndex={tab.id === selected ? 0 : -1}
          className={styles.tab}
          onClick={() => onSelect(tab.id)}
          onKeyDown={(event) => moveFocusAmongSiblings(event, "horizontal")?.click()}
        >
          {tab.label}
          {tab.badge}
        </button>
      ))}
    </div>
  );
}

interface TabPanelProps {
  readonly group: string;
  readonly id: string;
  readonly selected: string;
  readonly children: ReactNode;
}

/** Stays mounted while hidden, so an editor inside keeps its scroll position and undo history. */
export function TabPanel({ group, id, selected, children }: TabPanelProps): ReactElement {
  return (
    <div
      role="tabpanel"
      id={`${group}-panel-${id}`}
      aria-labelledby={`${group}-tab-${id}`}
      hidden={id !== selected}
      className={styles.panel}
    >
      {children}
    </div>
  );
}
