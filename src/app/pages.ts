import { isEmbedded } from "./share/browser.ts";
import { embeddedPage } from "./share/embedding.ts";
import type { Page, Route } from "./share/route.ts";
import { type LazyPage, lazyPage } from "./shell/lazy-page.ts";

export interface PageEntry extends LazyPage {
  readonly page: Page;
  /** The name of the page's link in the header. */
  readonly label: string;
  /** Whether the header has no link to it. */
  readonly isUnlisted?: true;
}

/** Every page, in the order of the header's links. Each loads when it is first opened. */
export const PAGES: readonly PageEntry[] = [
  { page: "playground", label: "Playground", ...lazyPage(() => import("./playground/Page.tsx")) },
  { page: "lessons", label: "Lessons", ...lazyPage(() => import("./lessons/Page.tsx")) },
  { page: "flags", label: "Flags", ...lazyPage(() => import("./flags/Page.tsx")) },
  { page: "docs", label: "Docs", ...lazyPage(() => import("./docs/Page.tsx")) },
  {
    page: "exercise",
    label: "Exercise",
    isUnlisted: true,
    ...lazyPage(() => import("./exercise/Page.tsx")),
  },
  {
    page: "embed",
    label: "Example",
    isUnlisted: true,
    ...lazyPage(() => import("./embed/Page.tsx")),
  },
];

export function entryOf(route: Route): PageEntry | undefined {
  const shown = isEmbedded() ? embeddedPage(route.page) : route.page;
  return PAGES.find(({ page }) => page === shown);
}
