import type { Page } from "./share/route.ts";
import { type LazyPage, lazyPage } from "./shell/lazy-page.ts";

export interface PageEntry extends LazyPage {
  readonly page: Page;
  /** The name of the page's link in the header. */
  readonly label: string;
  /** `unlisted` has no link in the header, and `bare` no header at all. */
  readonly frame?: "unlisted" | "bare";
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
    frame: "unlisted",
    ...lazyPage(() => import("./exercise/Page.tsx")),
  },
  { page: "embed", label: "Example", frame: "bare", ...lazyPage(() => import("./embed/Page.tsx")) },
];
