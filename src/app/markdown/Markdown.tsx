import type { MarkedToken } from "marked";
import { memo, type ReactElement } from "react";
import { draw, type Site } from "./draw.tsx";
import styles from "./markdown.module.css";
import { parseMarkdown } from "./parse.ts";

interface MarkdownProps {
  /** Text from anywhere, or what `parseMarkdown` made of it. */
  readonly source: string | readonly MarkedToken[];
  readonly site?: Site;
  /** `compact` takes the size of the text around it, for a pane. */
  readonly look?: "article" | "compact";
}

const IN_A_PANE: Site = { headingOffset: 1 };

export const Markdown = memo(function Markdown({
  source,
  site = IN_A_PANE,
  look = "compact",
}: MarkdownProps): ReactElement {
  return (
    <div className={styles.markdown} data-look={look}>
      {draw(typeof source === "string" ? parseMarkdown(source) : source, site)}
    </div>
  );
});
