import type { Locator, Page } from "@playwright/test";
import { exerciseHash } from "../src/app/exercise/exercise-link.ts";
import { DEFINITION } from "../src/app/exercise/testing/sizes.ts";
import { expect } from "./fixtures.ts";

interface Route {
  readonly name: string;
  readonly hash: string;
  /** Is in the page once the route has loaded, at any width. */
  loaded(page: Page): Locator;
}

const exercise = { title: "Sizes", instructions: "Make it a **class**.", definition: DEFINITION };
const editors = (page: Page) => page.locator('.code-editor[data-state="ready"]');
const heading = (page: Page) => page.getByRole("heading", { level: 1 });

/** One address of each kind of page. */
export const ROUTES: readonly Route[] = [
  { name: "playground", hash: "#/?example=roles", loaded: (page) => editors(page).nth(2) },
  { name: "flags", hash: "#/flags", loaded: (page) => page.getByRole("grid").first() },
  { name: "lessons", hash: "#/lessons", loaded: heading },
  { name: "a lesson", hash: "#/lessons/first-class", loaded: editors },
  { name: "docs", hash: "#/docs/playground", loaded: (page) => page.getByRole("table").first() },
  { name: "an exercise", hash: exerciseHash(exercise)!, loaded: editors },
  { name: "an embed", hash: "#/embed?example=roles", loaded: (page) => editors(page).nth(2) },
  {
    name: "a wrong address",
    hash: "#/nowhere",
    loaded: (page) => page.getByRole("main").getByRole("link").first(),
  },
];

export async function visit(page: Page, { hash, loaded }: Route): Promise<void> {
  await page.goto(hash);
  await expect(loaded(page)).toBeAttached();
}

/** Opens each tab that is not open yet, tabs inside tabs included, and calls back with its name. */
export async function eachTab(page: Page, look: (name: string) => Promise<void>): Promise<void> {
  const seen = new Set<string>();
  for (;;) {
    const tabs = await page
      .getByRole("tab")
      .evaluateAll((all) => all.map(({ id, ariaSelected }) => ({ id, ariaSelected })));
    for (const { id, ariaSelected } of tabs) if (ariaSelected === "true") seen.add(id);
    const next = tabs.findLast(({ id }) => !seen.has(id));
    if (!next) return;
    await page.locator(`#${next.id}`).click();
    await expect(
      page.getByText(/^(Generating|Starting|Running|Reading).*…$/).filter({ visible: true }),
    ).toHaveCount(0);
    await look(next.id);
  }
}
