/**
 * Any address becomes an embed with `?embed`, `?embed=light` or `?embed=dark` before its hash. The
 * query outlasts a change of route, so no page has to carry it along.
 */
import { type Page, parseRoute } from "./route.ts";

export type EmbedTheme = "system" | "light" | "dark";

/** Frozen, and also read by the scripts in index.html. */
const PARAM = "embed";

export function isEmbedUrl(url: string): boolean {
  const { searchParams, hash } = new URL(url);
  return searchParams.has(PARAM) || parseRoute(hash).page === "embed";
}

/** The author's theme. The route `#/embed` may name it among its own parameters. */
export function embedThemeOf(url: string): EmbedTheme | undefined {
  if (!isEmbedUrl(url)) return undefined;
  const { searchParams, hash } = new URL(url);
  const theme = searchParams.get(PARAM) || parseRoute(hash).params.get("theme");
  return theme === "light" || theme === "dark" ? theme : undefined;
}

export function withoutEmbedding(url: string): string {
  const plain = new URL(url);
  if (plain.searchParams.has(PARAM)) plain.searchParams.delete(PARAM);
  return plain.href;
}

export function embedUrl(url: string, theme: EmbedTheme): string {
  const embedded = new URL(withoutEmbedding(url));
  const param = theme === "system" ? PARAM : `${PARAM}=${theme}`;
  embedded.search += `${embedded.search && "&"}${param}`;
  return embedded.href;
}

/** The playground has a smaller page for frames. Every other page is shown as it is. */
export function embeddedPage<Other>(page: Page | Other): Page | Other {
  return page === "playground" ? "embed" : page;
}

export function embedSnippet(url: string, title: string): string {
  const escape = (text: string): string => text.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  return `<iframe src="${escape(url)}" title="${escape(title)}" width="100%" height="640" style="border: 0" loading="lazy" allow="clipboard-write"></iframe>`;
}
