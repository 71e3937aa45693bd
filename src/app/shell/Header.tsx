import type { ReactElement, Ref } from "react";
import type { Route } from "../share/route.ts";
import { Brand } from "./Brand.tsx";
import { PageLinks } from "./PageLinks.tsx";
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
      <PageLinks current={current} />
      <p className={styles.tagline}>Paste an enum, get an enum class.</p>
      <div ref={slotRef} className={styles.actions} />
      <ThemeMenu />
    </header>
  );
}
