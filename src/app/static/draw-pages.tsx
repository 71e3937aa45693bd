/** Draws the manual and the course as plain HTML. Only scripts/site/static-pages.ts loads this. */
import "../styles/tokens.css";
import "../styles/base.css";
import type { ReactElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { LESSONS } from "../../course/index.ts";
import { Article, idOf } from "../docs/Article.tsx";
import { docHash } from "../docs/doc-links.ts";
import { type DocPage, MANUAL } from "../docs/manual.ts";
import { plainText } from "../markdown/parse.ts";
import { parseRoute, routeHash } from "../share/route.ts";
import { type Entry, Frame } from "./Frame.tsx";
import { appHref, ROOT, staticPath } from "./paths.ts";
import { LessonSheet, Listing } from "./Sheets.tsx";

export interface StaticPage {
  readonly path: string;
  readonly title: string;
  readonly description: string;
  readonly body: string;
}

/** About what a search result or a preview card shows. */
const MAX_DESCRIPTION = 200;

/** The whole sentences at the start of a page's first paragraph that fit. */
function describe({ tokens, title }: DocPage): string {
  const paragraphs = tokens.filter(({ type }) => type === "paragraph").map(plainText);
  const text = (paragraphs[0] ?? title).replace(/\s+/g, " ").replace(/:$/, ".");
  if (text.length <= MAX_DESCRIPTION) return text;
  const start = text.slice(0, MAX_DESCRIPTION);
  return /^.*\.(?= )/.exec(start)?.[0] ?? start.replace(/\W*\S*$/, "…");
}

const withoutTicks = (text: string): string => text.replaceAll("`", "");

const DOCS = MANUAL.map((page) => ({
  hash: docHash(page.id),
  title: page.title,
  description: describe(page),
  group: page.group,
  page,
}));

const COURSE = LESSONS.map((lesson) => ({
  hash: routeHash("lessons", [lesson.id]),
  title: `${lesson.number}. ${withoutTicks(lesson.title)}`,
  description: withoutTicks(lesson.summary),
  group: "Lessons",
  lesson,
}));

const DOCS_LIST: Entry = {
  hash: routeHash("docs"),
  title: "The manual",
  description: "How to turn an enum, with its tables and helpers, into an enum class.",
  group: "Docs",
};

const COURSE_LIST: Entry = {
  hash: routeHash("lessons"),
  title: "From enum to enum class",
  description: `Learn the refactoring by hand, in ${LESSONS.length} lessons that check your code in the browser.`,
  group: "Lessons",
};

const PATHS = new Set(
  [DOCS_LIST, ...DOCS, COURSE_LIST, ...COURSE].map(({ hash }) => staticPath(hash)),
);

/** A route leads to its static page if it has one, and else into the app. */
function hrefOf(hash: string): string {
  const { segments, params } = parseRoute(hash);
  const path = staticPath(hash);
  if (!PATHS.has(path) || params.size > 0) return appHref(hash);
  return ROOT + path + (segments[1] ? `#${encodeURIComponent(idOf(segments[1]))}` : "");
}

function drawPage(
  { hash, title, description }: Entry,
  action: string,
  siblings: readonly Entry[],
  text: ReactElement,
): StaticPage {
  const markup = renderToStaticMarkup(
    <Frame hash={hash} action={action} siblings={siblings}>
      {text}
    </Frame>,
  );
  // React escapes the quotes in text, so this finds only attributes.
  const body = markup.replace(/(?<= href=")#\/[^"]*/g, hrefOf);
  return { path: staticPath(hash), title, description, body };
}

export function drawPages(): StaticPage[] {
  return [
    drawPage(DOCS_LIST, "Search the docs", [], <Listing entry={DOCS_LIST} listed={DOCS} />),
    ...DOCS.map((entry) =>
      drawPage(entry, "Open in the app", DOCS, <Article page={entry.page} slug="" />),
    ),
    drawPage(COURSE_LIST, "Start the course", [], <Listing entry={COURSE_LIST} listed={COURSE} />),
    ...COURSE.map((entry) => ({
      ...drawPage(
        entry,
        "Open the lesson",
        COURSE,
        <LessonSheet entry={entry} lesson={entry.lesson} />,
      ),
      title: `Lesson ${entry.title.replace(".", ":")}`,
    })),
  ];
}
