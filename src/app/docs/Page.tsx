import { FileQuestion } from "lucide-react";
import type { ReactElement } from "react";
import { routeHash } from "../share/route.ts";
import { useRoute } from "../share/use-route.ts";
import { useTitle } from "../shell/use-title.ts";
import { EmptyState } from "../ui/EmptyState.tsx";
import { Article } from "./Article.tsx";
import styles from "./docs.module.css";
import { MANUAL } from "./manual.ts";
import { Sidebar } from "./Sidebar.tsx";

export default function DocsPage(): ReactElement {
  const [id, slug = ""] = useRoute().segments;
  const page = id === undefined ? MANUAL[0] : MANUAL.find((each) => each.id === id);
  useTitle(page && `${page.title} · Docs`);

  return (
    <div className={styles.docs}>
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
            Nothing is called “{id?.slice(0, 60)}”. Pick a page from the contents, or search.
          </EmptyState>
        </div>
      )}
    </div>
  );
}
