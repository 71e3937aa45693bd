import type { Page } from "@playwright/test";
import { editorText, expect, pasteInto, test } from "./fixtures.ts";

const SIZE = "export enum Size { Small, Large }\n";

const output = (page: Page) => page.getByRole("region", { name: "Generated code" });
const definition = (page: Page) => page.locator('[data-path="/playground/definition.ts"]');

const GAP_IN_TABLE = `${SIZE}const CODES: Record<Size, string> = { [Size.Small]: "S" };`;
const GAP_IN_SWITCH = `${SIZE}export function price(size: Size): number {
  switch (size) {
    case Size.Small:
      return 1;
  }
}`;
const SAME_CODE = `${SIZE}/** @lookup */
const CODES: Record<Size, string> = { [Size.Small]: "X", [Size.Large]: "X" };`;

test.beforeEach(async ({ page }) => {
  await page.goto("./");
});

for (const [problem, text, fix, mended] of [
  ["a gap in a table", GAP_IN_TABLE, "Add Large", '[Size.Large]: ""'],
  ["a gap in a switch", GAP_IN_SWITCH, "Add cases for Large", "case Size.Large:"],
  ["a duplicate value", "enum Size { Small = 1, Large = 1 }", "Give Large the value 2", "= 2 }"],
  ["a duplicate in a lookup", SAME_CODE, "Look up many members", "@lookup many"],
] as const) {
  test(`the fix in Problems mends ${problem}`, async ({ page }) => {
    await pasteInto(page, "Definition", text);
    await page.getByRole("tab", { name: "Problems" }).click();
    await page.getByRole("tabpanel").getByRole("button", { name: fix, exact: true }).click();
    await expect(page.getByText("No problems")).toBeVisible();
    await expect(output(page)).toContainText(/readonly\sLarge/);
    expect(await editorText(page, "Definition")).toContain(mended);
  });
}

test("the editor offers the same fix at the cursor", async ({ page }) => {
  await pasteInto(page, "Definition", GAP_IN_SWITCH);
  await expect(definition(page).locator(".squiggly-warning")).toHaveCount(1);
  await page.getByRole("tab", { name: "Problems" }).click();
  await page.getByRole("button", { name: /no case for Large/ }).click();
  await page.keyboard.press("ControlOrMeta+.");
  await expect(page.locator(".action-widget").first()).toContainText("Add cases for Large");
  await page.keyboard.press("Enter");
  await expect(definition(page)).toContainText(/Not\shandled\syet/);
  await expect(definition(page).locator(".squiggly-warning, .squiggly-error")).toHaveCount(0);
});
