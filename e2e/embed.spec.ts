import type { FrameLocator, Page } from "@playwright/test";
import { DEFINITION } from "../src/app/exercise/testing/sizes.ts";
import { expect, pasteInto, test } from "./fixtures.ts";
import { ROUTES } from "./routes.ts";

const press = (within: Page | FrameLocator, name: string) =>
  within.getByRole("button", { name, exact: true }).click();
const stored = (page: Page) => page.evaluate(() => JSON.stringify(localStorage));

/** Opens a blog post whose column is 720 px wide. */
async function post(page: Page, snippet: string): Promise<FrameLocator> {
  const body = `<div style="width: 720px">${snippet}</div>`;
  await page.route("**/post.html", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto("post.html");
  return page.frameLocator("iframe").first();
}

async function embed(page: Page, theme = "system"): Promise<FrameLocator> {
  await press(page, "Embed");
  await page.getByRole("combobox", { name: "Theme" }).selectOption(theme);
  await press(page, "Copy HTML");
  return post(page, await page.evaluate(() => navigator.clipboard.readText()));
}

test("a definition is shown with its class, runs on request, and stores nothing", async ({
  page,
}) => {
  await page.goto("");
  await pasteInto(page, "Definition", DEFINITION);
  const frame = await embed(page, "dark");
  const before = await stored(page);

  await expect(frame.getByText("static readonly Small").first()).toBeInViewport();
  await expect(frame.getByText("enum Size").first()).toBeInViewport();
  await expect(frame.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(frame.getByRole("link", { name: "Lessons" })).toHaveCount(0);
  await expect(frame.locator("iframe")).toHaveCount(0);
  await frame.getByRole("textbox", { name: "Definition" }).focus();
  await page.keyboard.insertText("enum Extra { One }\n");
  await press(frame, "Run");
  await expect(frame.getByRole("log")).toContainText("small");
  expect(await stored(page)).toBe(before);
});

test("a released snippet shows the enum and the class in its 480 px", async ({ page }) => {
  const source = "./#/embed?example=planets&amp;theme=dark";
  const frame = await post(page, `<iframe src="${source}" width="100%" height="480"></iframe>`);
  await expect(frame.getByText("class Planet").first()).toBeInViewport();
  await expect(frame.getByText("enum Planet").first()).toBeInViewport();
  await expect(frame.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("several files get tabs and run, and C# stays C#", async ({ page }) => {
  await page.goto("?embed#/?example=shop");
  await expect(page.getByRole("tablist", { name: "Generated code files" })).toBeVisible();
  await press(page, "Run");
  await expect(page.getByText("Finished")).toBeVisible();

  await page.goto("?embed#/?example=csharp-shop");
  await expect(page.getByRole("heading", { name: "Generated C#" })).toBeVisible();
  await expect(page.getByText(/sealed\s.*class/).first()).toBeVisible();
  await expect(page.getByRole("button", { name: "Run" })).toHaveCount(0);
});

test("a lesson begins with its starter, whatever its author has typed", async ({ page }) => {
  await page.goto("#/lessons/first-class");
  await pasteInto(page, "Your code", "// my answer");
  const frame = await embed(page);
  const before = await stored(page);
  expect(before).toContain("my answer");

  await frame.getByRole("tab", { name: "Code", exact: true }).click();
  await press(frame, "Check");
  await expect(frame.getByRole("status", { name: "Result" })).toContainText(/\d of \d/);
  await expect(frame.getByText("my answer")).toHaveCount(0);
  await frame.getByRole("textbox", { name: "Your code" }).focus();
  await page.keyboard.insertText("// a reader\n");
  const way = frame.getByRole("link", { name: "Open in Enumsmith" });
  await expect(way).toHaveAttribute("href", /\/#\/lessons\/first-class\?code=/);

  await frame.getByRole("tab", { name: "Read" }).click();
  const opened = page.context().waitForEvent("page");
  await frame.getByRole("link", { name: "All lessons" }).click();
  await expect(await opened).toHaveURL(/\/#\/lessons$/);
  expect(await stored(page)).toBe(before);
});

for (const route of ROUTES.filter(({ name }) => ["flags", "an exercise"].includes(name))) {
  test(`${route.name} can be embedded`, async ({ page }) => {
    await page.goto(route.hash);
    const frame = await embed(page);
    await expect(frame.getByRole("link", { name: "Open in Enumsmith" })).toBeVisible();
    await expect(frame.getByRole("tab").first()).toBeVisible();
    await expect(frame.getByText(/^Viewing/)).toHaveCount(0);
  });
}
