import type { ReactElement, Ref } from "react";
import { PAGES } from "../pages.ts";
import { type Route, routeHash } from "../share/route.ts";
import { Brand } from "./Brand.tsx";
import styles from "./shell.module.css";
import { ThemeMenu } from "./ThemeMenu.tsx";

interface HeaderProps {
  readonly current: Route["page"];
  readonly slotRef: Ref<HTMLDivElement>;
}

export function Header({ current, slotRef }: HeaderProps): ReactElement {
  return (
    <header className={styles.header}>
      <Brand />
      <nav aria-label="Pages" className={styles.links}>
        {PAGES.filter(({ isUnlisted }) => !isUnlisted).map(({ page, label }) => (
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
