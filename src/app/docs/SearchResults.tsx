import type { ReactElement, ReactNode } from "react";
import { docHash } from "./doc-links.ts";
import { type Hit, splitAtMatches } from "./search.ts";
import styles from "./sidebar.module.css";

interface SearchResultsProps {
  readonly hits: readonly Hit[];
  readonly query: string;
}

export function SearchResults({ hits, query }: SearchResultsProps): ReactElement {
  const marked = (text: string): ReactNode =>
    splitAtMatches(text, query).map((part, at) => (at % 2 ? <mark key={at}>{part}</mark> : part));
  return (
    <nav aria-label="Search results">
      <p className={styles.caption} role="status">
        {hits.length === 0
          ? "Nothing matches. Try fewer words."
          : `${hits.length} ${hits.length === 1 ? "section" : "sections"}`}
      </p>
      {hits.map(({ page, section, excerpt }) => (
        <a
          key={`${page.id}/${section.slug}`}
          className={styles.hit}
          href={docHash(page.id, section.slug)}
        >
          {page.isForContributors ? (
            <small>
              {page.group}: {page.title}
            </small>
          ) : (
            section.slug && <small>{page.title}</small>
          )}
          <strong>{marked(section.title)}</strong>
          <small>{marked(excerpt)}</small>
        </a>
      ))}
    </nav>
  );
}
