import { ArrowRight } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import sidebar from "../docs/sidebar.module.css";
import { parseRoute } from "../share/route.ts";
import { Brand } from "../shell/Brand.tsx";
import { PageLinks } from "../shell/PageLinks.tsx";
import shell from "../shell/shell.module.css";
import { LinkButton } from "../ui/LinkButton.tsx";
import { appHref, ROOT } from "./paths.ts";
import styles from "./static.module.css";

export interface Entry {
  /** The route that shows it in the app. */
  readonly hash: string;
  readonly title: string;
  readonly description: string;
  readonly group: string;
}

interface FrameProps {
  readonly hash: string;
  /** The label of the link that opens the same route in the app. */
  readonly action: string;
  readonly siblings: readonly Entry[];
  readonly children: ReactNode;
}

export function byGroup(entries: readonly Entry[]): [string, Entry[]][] {
  const groups = new Set(entries.map(({ group }) => group));
  return [...groups].map((name) => [name, entries.filter(({ group }) => group === name)]);
}

/** What surrounds the text of a static page: the site's header, and the pages beside this one. */
export function Frame({ hash, action, siblings, children }: FrameProps): ReactElement {
  return (
    <div className={styles.frame}>
      <header className={shell.header}>
        <Brand root={ROOT} />
        <PageLinks current={parseRoute(hash).page} />
        <div className={shell.actions}>
          <LinkButton
            label={action}
            trailingIcon={ArrowRight}
            variant="primary"
            href={appHref(hash)}
          />
        </div>
      </header>
      <div className={styles.page}>
        <main className={styles.main}>{children}</main>
        {siblings.length > 0 && (
          <nav aria-label="Contents" className={`${sidebar.list} ${styles.siblings}`}>
            {byGroup(siblings).map(([group, entries]) => (
              <div key={group} role="group" aria-label={group}>
                <p className={sidebar.caption}>{group}</p>
                {entries.map((entry) => (
                  <a
                    key={entry.hash}
                    href={entry.hash}
                    aria-current={entry.hash === hash ? "page" : undefined}
                  >
                    {entry.title}
                  </a>
                ))}
              </div>
            ))}
          </nav>
        )}
      </div>
    </div>
  );
}
