import type { Page } from "@playwright/test";
import { audit, missedByKeyboard } from "./audit.ts";
import { editor, editorText, expect, pasteInto, test } from "./fixtures.ts";
import { eachTab, ROUTES, visit } from "./routes.ts";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

test.use({ reducedMotion: "reduce" });

const auditTab = (page: Page, id: string) => audit(page, id, `[aria-labelledby="${id}"]`);

for (const route of ROUTES) {
  test(`${route.name}: Tab reaches every control, and axe finds nothing serious`, async ({
    page,
  }) => {
    await visit(page, route);
    expect.soft(await missedByKeyboard(page)).toEqual([]);
    await audit(page, route.name);
    await eachTab(page, (id) => auditTab(page, id));
  });
}

test("axe finds nothing serious in results, problems, menus and dialogs", async ({ page }) => {
  await page.goto("#/?example=stored-values");
  await button(page, "Run").click();
  await expect(page.getByRole("log")).toContainText("The parcel is");
  await auditTab(page, "bottom-tab-try");
  await page.getByRole("tab", { name: "Compare" }).click();
  await expect(page.getByRole("list", { name: "Findings" })).toBeVisible();
  await auditTab(page, "bottom-tab-compare");
  await page.getByRole("tab", { name: "Verify" }).click();
  await page
    .getByRole("button", { name: /^Verify/ })
    .first()
    .click();
  await page.getByRole("tabpanel", { name: "Verify" }).locator("[aria-expanded]").first().click();
  await auditTab(page, "bottom-tab-verify");

  for (const name of ["Examples", "Options", "Make an exercise", "Embed"]) {
    await button(page, name).click();
    const popup = "[role=menu], [role=dialog], dialog[open]";
    await expect(page.locator(popup).filter({ visible: true })).toHaveCount(1);
    await audit(page, name, popup);
    await page.keyboard.press("Escape");
    await expect(button(page, name)).toBeFocused();
  }

  await pasteInto(page, "Definition", "enum Size { Small = }");
  await button(page, "Show problems").click();
  await audit(page, "a broken definition");
});

test("axe finds nothing serious in a checked lesson, or at phone width", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto("#/lessons/first-class");
  await page.getByRole("tab", { name: "Code" }).click();
  await button(page, "Check").click();
  await expect(page.getByRole("status", { name: "Result" })).toContainText(/\d/);
  await audit(page, "a failed check");
  await visit(page, ROUTES[0]!);
  await audit(page, "the playground on a phone");
});

for (const width of [1440, 390]) {
  test(`at ${width} px, Tab indents, and Escape and then Tab leaves`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.goto("./");
    await pasteInto(page, "Definition", "");
    await expect(page.getByText("Esc then Tab leaves the editor").first()).toBeVisible();
    await expect(editor(page, "Definition")).toHaveAccessibleDescription(/Escape and then Tab/);
    await page.keyboard.press("Tab");
    await page.keyboard.type("1");
    expect(await editorText(page, "Definition")).toBe("  1");
    await page.keyboard.press("Escape");
    await page.keyboard.press("Shift+Tab");
    await expect(button(page, "Options")).toBeFocused();
  });
}
