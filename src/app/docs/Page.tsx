import { FileQuestion } from "lucide-react";
import { type ReactElement, useEffect } from "react";
import { routeHash } from "../share/route.ts";
import { useRoute } from "../share/use-route.ts";
import { useTitle } from "../shell/use-title.ts";
import { StaticLink } from "../static/StaticLink.tsx";
import { EmptyState } from "../ui/EmptyState.tsx";
import { Article } from "./Article.tsx";
import { docHash } from "./doc-links.ts";
import styles from "./docs.module.css";
import { MANUAL } from "./manual.ts";
import { placeOf } from "./moved.ts";
import { Sidebar } from "./Sidebar.tsx";

export default function DocsPage(): ReactElement {
  const [askedId = MANUAL[0]!.id, askedSlug = ""] = useRoute().segments;
  const [id, slug] = placeOf(askedId, askedSlug);
  const page = MANUAL.find((each) => each.id === id);
  const hasMoved = id !== askedId || slug !== askedSlug;
  useEffect(() => {
    // Replacing the entry keeps Back from returning to the old address, and so to this one.
    if (hasMoved) location.replace(docHash(id, slug));
  }, [hasMoved, id, slug]);
  useTitle(page && `${page.title} · Docs`);

  return (
    <div className={styles.docs}>
      {page && <StaticLink hash={routeHash("docs", [page.id])} />}
      <Sidebar current={page} />
      {page ? (
        <Article page={page} slug={slug} />
      ) : (
        <div className={styles.scroller}>
          <EmptyState
            icon={FileQuestion}
            title="The docs have no such page"
            actions={<a href={routeHash("docs")}>Go to the first page</a>}
          >
            Nothing is called “{id.slice(0, 60)}”. Pick a page from the contents, or search.
          </EmptyState>
        </div>
      )}
    </div>
  );
}
