import { isEmbedded } from "./share/browser.ts";
import { embeddedPage } from "./share/embedding.ts";
import type { Page, Route } from "./share/route.ts";
import { type LazyPage, lazyPage } from "./shell/lazy-page.ts";

export interface PageEntry extends LazyPage {
  readonly page: Page;
}

/** Each page loads when it is first opened. */
export const PAGES: readonly PageEntry[] = [
  { page: "playground", ...lazyPage(() => import("./playground/Page.tsx")) },
  { page: "lessons", ...lazyPage(() => import("./lessons/Page.tsx")) },
  { page: "flags", ...lazyPage(() => import("./flags/Page.tsx")) },
  { page: "docs", ...lazyPage(() => import("./docs/Page.tsx")) },
  { page: "exercise", ...lazyPage(() => import("./exercise/Page.tsx")) },
  { page: "embed", ...lazyPage(() => import("./embed/Page.tsx")) },
];

export function entryOf(route: Route): PageEntry | undefined {
  const shown = isEmbedded() ? embeddedPage(route.page) : route.page;
  return PAGES.find(({ page }) => page === shown);
}
