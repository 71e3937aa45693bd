import { Menu, Search, X } from "lucide-react";
import {
  type KeyboardEvent,
  type ReactElement,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { Button } from "../ui/Button.tsx";
import { docHash } from "./doc-links.ts";
import { type DocPage, MANUAL } from "./manual.ts";
import { searchDocs } from "./search.ts";
import { SearchResults } from "./SearchResults.tsx";
import styles from "./sidebar.module.css";

const GROUPS = new Map(MANUAL.map((page) => [page.group, page.isForContributors]));

/** Search, and the list of pages. On a phone the list opens over the page. */
export function Sidebar({ current }: { readonly current: DocPage | undefined }): ReactElement {
  const [query, setQuery] = useState("");
  const [isOpen, setOpen] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const hits = useMemo(() => searchDocs(MANUAL, query), [query]);

  useLayoutEffect(() => {
    function focusSearch(event: globalThis.KeyboardEvent): void {
      if (event.key !== "/" || event.ctrlKey || event.metaKey || event.target === input.current)
        return;
      event.preventDefault();
      input.current?.focus();
      input.current?.select();
    }
    window.addEventListener("keydown", focusSearch);
    return () => window.removeEventListener("keydown", focusSearch);
  }, []);

  function onKeyDown(event: KeyboardEvent): void {
    const stops = [input.current, ...(list.current?.querySelectorAll("a") ?? [])];
    const at = stops.findIndex((stop) => stop === event.target);
    if (event.key === "Escape") {
      setQuery("");
      setOpen(false);
      input.current?.focus();
    } else if (event.key === "Enter" && at === 0 && hits.length > 0) {
      stops[1]?.click();
    } else if (at >= 0 && (event.key === "ArrowDown" || event.key === "ArrowUp")) {
      event.preventDefault();
      stops[at + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
    }
  }

  return (
    <div className={styles.sidebar} data-open={isOpen} onKeyDown={onKeyDown}>
      <div className={styles.bar}>
        <label className={styles.search}>
          <Search size={15} aria-hidden />
          <input
            ref={input}
            type="search"
            aria-label="Search the docs"
            aria-keyshortcuts="/"
            placeholder="Search the docs"
            value={query}
            onChange={({ target }) => {
              setQuery(target.value);
              setOpen(true);
            }}
          />
          {!query && <kbd aria-hidden>/</kbd>}
        </label>
        <div className={styles.toggle}>
          {/* On a phone the open list hides the page, and its heading with it. */}
          {isOpen && <h1 className="visually-hidden">Contents of the docs</h1>}
          <Button
            label="Contents"
            icon={isOpen ? X : Menu}
            variant="outline"
            aria-expanded={isOpen}
            onClick={() => {
              setOpen(!isOpen);
              setQuery("");
            }}
          />
        </div>
      </div>
      <div
        ref={list}
        className={styles.list}
        onClick={({ target }) => (target as Element).closest("a") && setOpen(false)}
      >
        {query.trim() ? (
          <SearchResults hits={hits} query={query} />
        ) : (
          <nav aria-label="Docs pages">
            {[...GROUPS].map(([group, isApart]) => (
              <div
                key={group}
                role="group"
                aria-label={group}
                className={isApart ? styles.apart : undefined}
              >
                <p className={styles.caption}>{group}</p>
                {MANUAL.filter((page) => page.group === group).map((page) => (
                  <a
                    key={page.id}
                    href={docHash(page.id)}
                    aria-current={page === current ? "page" : undefined}
                  >
                    {page.title}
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
