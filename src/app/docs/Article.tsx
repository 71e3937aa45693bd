import { ArrowLeft, ArrowRight } from "lucide-react";
import { type ReactElement, useLayoutEffect, useMemo, useRef } from "react";
import type { Site } from "../markdown/draw.tsx";
import { Markdown } from "../markdown/Markdown.tsx";
import { LinkButton } from "../ui/LinkButton.tsx";
import { docHash, resolveDocLink } from "./doc-links.ts";
import styles from "./docs.module.css";
import { type DocPage, MANUAL } from "./manual.ts";

const IMAGES = import.meta.glob<string>("../../../docs/images/*", {
  query: "?url",
  import: "default",
  eager: true,
});

export const idOf = (slug: string): string => `section-${slug}`;

function siteOf(page: DocPage): Site {
  return {
    link: (href) => resolveDocLink(href, page.id),
    image: (href) => IMAGES[`../../../docs/${href}`],
    anchor(heading) {
      const slug = heading.depth > 1 ? page.slugs.get(heading) : undefined;
      return slug ? { id: idOf(slug), href: docHash(page.id, slug) } : undefined;
    },
  };
}

interface ArticleProps {
  readonly page: DocPage;
  readonly slug: string;
}

export function Article({ page, slug }: ArticleProps): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const site = useMemo(() => siteOf(page), [page]);
  const book = MANUAL.filter((each) => each.isForContributors === page.isForContributors);
  const at = book.indexOf(page);
  const [previous, next] = [book[at - 1], book[at + 1]];
  const outline = page.sections.filter(({ depth }) => depth === 2 || depth === 3);

  function scrollToSection(): void {
    const heading = document.getElementById(idOf(slug));
    if (heading) heading.scrollIntoView();
    else scroller.current?.scrollTo(0, 0);
  }
  useLayoutEffect(scrollToSection, [page, slug]);

  return (
    <div
      ref={scroller}
      className={styles.scroller}
      // A link to the address on show changes no route, yet should lead back to its heading.
      onClick={({ target }) =>
        (target as Element).closest("a")?.hash === location.hash && scrollToSection()
      }
    >
      <article className={styles.article}>
        <Markdown key={page.id} source={page.tokens} site={site} look="article" />
        <nav aria-label="Previous and next page" className={styles.turn}>
          {previous ? (
            <LinkButton label={previous.title} icon={ArrowLeft} href={docHash(previous.id)} />
          ) : (
            <span />
          )}
          {next && (
            <LinkButton label={next.title} trailingIcon={ArrowRight} href={docHash(next.id)} />
          )}
        </nav>
      </article>
      <nav aria-label="On this page" className={styles.outline}>
        {outline.length > 0 && <p>On this page</p>}
        {outline.map((section) => (
          <a
            key={section.slug}
            href={docHash(page.id, section.slug)}
            data-depth={section.depth}
            aria-current={section.slug === slug ? "location" : undefined}
          >
            {section.title}
          </a>
        ))}
      </nav>
    </div>
  );
}
