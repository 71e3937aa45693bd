import { type ComponentType, lazy } from "react";
import type { Page } from "./share/route.ts";

export interface PageEntry {
  readonly page: Page;
  /** The name of the page's link in the header. */
  readonly label: string;
  /** `unlisted` has no link in the header, and `bare` no header at all. */
  readonly frame?: "unlisted" | "bare";
  readonly View: ComponentType;
}

/** Every page, in the order of the header's links. Each loads when it is first opened. */
export const PAGES: readonly PageEntry[] = [
  { page: "playground", label: "Playground", View: lazy(() => import("./playground/Page.tsx")) },
  { page: "lessons", label: "Lessons", View: lazy(() => import("./lessons/Page.tsx")) },
  { page: "flags", label: "Flags", View: lazy(() => import("./flags/Page.tsx")) },
  { page: "docs", label: "Docs", View: lazy(() => import("./docs/Page.tsx")) },
  {
    page: "exercise",
    label: "Exercise",
    frame: "unlisted",
    View: lazy(() => import("./exercise/Page.tsx")),
  },
  { page: "embed", label: "Example", frame: "bare", View: lazy(() => import("./embed/Page.tsx")) },
];
