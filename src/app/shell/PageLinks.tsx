import type { ReactElement } from "react";
import { type Page, type Route, routeHash } from "../share/route.ts";
import styles from "./shell.module.css";

export const PAGE_LABELS: Readonly<Record<Page, string>> = {
  playground: "Playground",
  lessons: "Lessons",
  flags: "Flags",
  docs: "Docs",
  exercise: "Exercise",
  embed: "Example",
};

const LISTED: readonly Page[] = ["playground", "lessons", "flags", "docs"];

export function PageLinks({ current }: { readonly current: Route["page"] }): ReactElement {
  return (
    <nav aria-label="Pages" className={styles.links}>
      {LISTED.map((page) => (
        <a key={page} href={routeHash(page)} aria-current={page === current ? "page" : undefined}>
          {PAGE_LABELS[page]}
        </a>
      ))}
    </nav>
  );
}
