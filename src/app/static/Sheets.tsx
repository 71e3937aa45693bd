/** The static pages that the app has no component for, since its own need a script. */
import { ArrowRight } from "lucide-react";
import { Fragment, type ReactElement, type ReactNode } from "react";
import type { Lesson } from "../../course/index.ts";
import { splitFiles } from "../../text/joined-text.ts";
import { resolveDocLink } from "../docs/doc-links.ts";
import docs from "../docs/docs.module.css";
import { CodeBlock } from "../markdown/CodeBlock.tsx";
import { draw, type Site } from "../markdown/draw.tsx";
import markdown from "../markdown/markdown.module.css";
import { parseMarkdown } from "../markdown/parse.ts";
import { LinkButton } from "../ui/LinkButton.tsx";
import { Ticks } from "../ui/Ticks.tsx";
import { byGroup, type Entry } from "./Frame.tsx";
import { appHref } from "./paths.ts";

const SITE: Site = { link: (href) => resolveDocLink(href, "lessons") };

function Sheet(props: { readonly title: string; readonly children: ReactNode }): ReactElement {
  return (
    <div className={docs.scroller}>
      <article className={`${docs.article} ${markdown.markdown}`} data-look="article">
        <h1>{props.title}</h1>
        {props.children}
      </article>
    </div>
  );
}

export function Listing(props: {
  readonly entry: Entry;
  readonly listed: readonly Entry[];
}): ReactElement {
  return (
    <Sheet title={props.entry.title}>
      <p>{props.entry.description}</p>
      {byGroup(props.listed).flatMap(([group, entries]) => [
        <h2 key={group}>{group}</h2>,
        ...entries.map(({ hash, title, description }) => (
          <p key={hash}>
            <a href={hash}>
              <strong>{title}</strong>
            </a>
            <br />
            {description}
          </p>
        )),
      ])}
    </Sheet>
  );
}

/** The text, the starter and the goals. The hints and the solution stay in the app. */
export function LessonSheet(props: {
  readonly entry: Entry;
  readonly lesson: Lesson;
}): ReactElement {
  const { prose, starter, goals } = props.lesson;
  return (
    <Sheet title={props.entry.title}>
      {draw(parseMarkdown(prose), SITE)}
      <h2>The code to start from</h2>
      {splitFiles(starter)?.map(({ name, text }) => (
        <Fragment key={name}>
          <h3>{name}</h3>
          <CodeBlock code={text} language="ts" />
        </Fragment>
      )) ?? <CodeBlock code={starter} language="ts" />}
      <h2>What is checked</h2>
      <ul>
        {goals.map(({ title }) => (
          <li key={title}>
            <Ticks text={title} />
          </li>
        ))}
      </ul>
      <div>
        <LinkButton
          label="Solve it in your browser"
          trailingIcon={ArrowRight}
          variant="primary"
          href={appHref(props.entry.hash)}
        />
      </div>
    </Sheet>
  );
}
