import type { Page } from "@playwright/test";
import axe from "axe-core";
import { expect } from "./fixtures.ts";

/** Fails on what axe calls serious or critical. Only contrast depends on the theme. */
export async function audit(
  page: Page,
  state: string,
  within = "html",
  themes: readonly ("light" | "dark")[] = ["light", "dark"],
): Promise<void> {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  for (const colorScheme of themes) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    const runOnly = colorScheme === "dark" ? ["color-contrast", "link-in-text-block"] : undefined;
    const faults = await page.evaluate(
      async ({ within, runOnly }) => {
        const options = { runOnly, iframes: false, preload: false, resultTypes: ["violations"] };
        const { violations } = await window.axe.run(within, options);
        return violations
          .filter(({ impact }) => impact === "serious" || impact === "critical")
          .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
      },
      { within, runOnly },
    );
    expect.soft(faults, `${state}, ${colorScheme}`).toEqual([]);
  }
}

/** Goes round the page with Tab, after Escape where that leaves an editor. */
export async function missedByKeyboard(page: Page): Promise<string[]> {
  // The arrow keys move within tabs and grids, so one stop serves each of those.
  const controls = page
    .locator(
      "a[href], button:enabled, input, select, textarea:not([aria-hidden]), [role=separator]",
    )
    .and(page.locator(":not([tabindex='-1'], [type=radio], [type=file])"))
    .filter({ visible: true });
  const count = await controls.evaluateAll((all) => {
    window.unvisited = new Set(all);
    addEventListener("focusin", ({ target }) => window.unvisited.delete(target));
    return all.length;
  });
  expect(count).toBeGreaterThan(2);
  for (let presses = 0; presses < count + 30; presses++) {
    await page.keyboard.press("Tab");
    const [left, isInEditor] = await page.evaluate(() => [
      window.unvisited.size,
      Boolean(document.activeElement?.closest(".code-editor")),
    ]);
    if (left === 0) break;
    if (isInEditor) await page.keyboard.press("Escape");
  }
  return page.evaluate(() => [...window.unvisited].map((each) => each.outerHTML));
}
