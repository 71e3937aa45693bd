import type { ReactElement, Ref } from "react";
import { PAGES } from "../pages.ts";
import { type Route, routeHash } from "../share/route.ts";
import styles from "./shell.module.css";
import { ThemeMenu } from "./ThemeMenu.tsx";

interface HeaderProps {
  readonly current: Route["page"];
  readonly slotRef: Ref<HTMLDivElement>;
}

export function Header({ current, slotRef }: HeaderProps): ReactElement {
  return (
    <header className={styles.header}>
      <div className={styles.brand}>
        <img src="favicon.svg" alt="" width={26} height={26} />
        <span>Enumsmith</span>
      </div>
      <nav aria-label="Pages" className={styles.links}>
        {PAGES.filter(({ frame }) => !frame).map(({ page, label }) => (
          <a key={page} href={routeHash(page)} aria-current={page === current ? "page" : undefined}>
            {label}
          </a>
        ))}
      </nav>
      <p className={styles.tagline}>Paste an enum, get an enum class.</p>
      <div ref={slotRef} className={styles.actions} />
      <ThemeMenu />
    </header>
  );
}
