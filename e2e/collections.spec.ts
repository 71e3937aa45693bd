import { expect, test } from "./fixtures.ts";

test("the collections example runs, and says that only its file is searched", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("button", { name: "Examples", exact: true }).click();
  await page.getByRole("menuitem", { name: /Collections/ }).click();
  await expect(page.getByRole("region", { name: "Generated code" })).toContainText(
    /class\sCarriers/,
  );
  const lines = page.getByRole("region", { name: "Generated code" }).locator(".view-line");
  await expect(lines.filter({ hasText: /readonly\sAir:/ })).toBeInViewport();
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await expect(page.getByRole("log", { name: "Console output" })).toContainText(
    "Air takes 8 hours",
  );
  await page.getByRole("tab", { name: /Problems/ }).click();
  await expect(page.getByRole("tabpanel", { name: /Problems/ })).toContainText(
    "Only this file is searched",
  );
});
