import { editorText, expect, test } from "./fixtures.ts";

test("the docs load without the editor or the compiler, and every page draws", async ({ page }) => {
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto("#/docs");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Getting started");
  const links = await page.getByRole("navigation", { name: "Docs pages" }).getByRole("link").all();
  expect(links.length).toBeGreaterThan(10);
  for (const link of links) {
    await link.click();
    const title = await link.innerText();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
    await expect(page).toHaveTitle(`${title} · Docs · Enumsmith`);
  }
  expect(requests.filter((url) => /monaco|worker/.test(url))).toEqual([]);
});

test("links lead to headings on other pages, also after a reload", async ({ page }) => {
  await page.goto("#/docs/migrate");
  await page.getByRole("article").getByRole("link", { name: "reverse-keys" }).click();
  await expect(page).toHaveURL(/#\/docs\/diagnostics\/reverse-keys$/);
  const heading = page.getByRole("heading", { name: "reverse-keys" });
  await expect(heading).toBeInViewport();
  await page.reload();
  await expect(heading).toBeInViewport();
  await page.goBack();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Migrating a project");
});

test("a released address leads to the new place, and Back skips it", async ({ page }) => {
  await page.goto("#/docs/flags");
  await page.goto("#/docs/databases/typeorm");
  await expect(page).toHaveURL(/#\/docs\/storing\/typeorm$/);
  await expect(page.getByRole("heading", { name: "TypeORM" })).toBeInViewport();
  await page.goBack();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Flags");
});

test("search works from the keyboard", async ({ page }) => {
  await page.goto("#/docs");
  await expect(page.getByRole("searchbox")).toBeVisible();
  await page.keyboard.press("/");
  await page.keyboard.type("the draft");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/#\/docs\/playground\/the-draft$/);
  await page.keyboard.type(" zzzz");
  await expect(page.getByText("Nothing matches")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("navigation", { name: "Docs pages" })).toBeVisible();
});

test("a definition opens in the playground, ready to run", async ({ page }) => {
  await page.goto("#/docs/getting-started");
  await page.getByRole("link", { name: "Open in playground" }).click();
  expect(await editorText(page, "Definition")).toContain("function monthlyPrice");
  await page.getByRole("button", { name: "Run" }).click();
  await expect(page.getByRole("log")).toContainText("Free forever");
});

test("on a phone, the contents open over the page; a wrong address says so", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto("#/docs/nothing");
  await expect(page.getByText("The docs have no such page")).toBeVisible();
  await page.getByRole("button", { name: "Contents" }).click();
  await page.getByRole("link", { name: "Migrating a project" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toBeInViewport();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
