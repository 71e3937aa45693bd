import { readdirSync } from "node:fs";
import { audit } from "./audit.ts";
import { expect, test } from "./fixtures.ts";
import { startHost } from "./static-host.ts";

test("every docs page and lesson has a page with its own card, and no link is dead", async ({
  request,
  baseURL,
}) => {
  const texts = new Map<string, string>();
  const links = new Set([`${baseURL}docs/index.html`]);
  for (const link of links) {
    const [address, anchor] = link.split("#");
    if (!texts.has(address)) {
      const response = await request.get(address);
      expect(response.status(), address).toBe(200);
      texts.set(address, await response.text());
    }
    if (!/\/(docs|lessons)\/.*\.html$/.test(address)) continue;
    const html = texts.get(address)!;
    if (anchor) expect(html.includes(` id="${decodeURIComponent(anchor)}"`), link).toBe(true);
    for (const [, href] of html.matchAll(
      / (?:href|src|property="og:image" content)="(?!https?:)([^"]*)"/g,
    )) {
      links.add(new URL(href, address).href);
    }
  }

  const pages = [...texts].filter(([address]) => /\/(docs|lessons)\/(?!index)/.test(address));
  const sources = [
    ...readdirSync("docs", { recursive: true }).filter((name) => name.endsWith(".md")),
    ...readdirSync("lessons").filter((name) => /^\d/.test(name)),
  ];
  expect(pages).toHaveLength(sources.length);
  for (const tag of ["title", "description"]) {
    const values = pages.map(([, html]) => html.match(`"og:${tag}" content="(.+)"`)![1]);
    expect(new Set(values).size, tag).toBe(pages.length);
  }
  expect(texts.get(`${baseURL}index.html`)).toContain('name="twitter:card"');
  expect(await (await request.get("service-worker.js")).text()).not.toMatch(
    /"(static|docs|lessons)\//,
  );
});

test("without script, under a sub-path, the pages can be read and lead to each other", async ({
  browser,
  baseURL,
}) => {
  const host = await startHost(baseURL!);
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(host.url);
  await page.getByRole("link", { name: "lessons" }).click();
  await page.getByRole("link", { name: /^2\./ }).click();
  await expect(page).toHaveURL(`${host.url}lessons/first-class.html`);
  await expect(page.getByRole("heading", { name: "The code to start from" })).toBeVisible();
  await expect(page.locator("body")).toHaveCSS("font-family", /Inter/);
  await page.close();
  host.stop();
  expect(host.requests.filter((url) => !url.startsWith("/tools/enumsmith/"))).toEqual([]);
});

test("a page leads into the app and back", async ({ page }) => {
  await page.goto("lessons/first-class.html");
  await audit(page, "a static lesson", "html", ["light"]);
  await page.getByRole("link", { name: "Open the lesson" }).click();
  await expect(page.getByRole("button", { name: "Check" })).toBeVisible();
  await page.getByRole("link", { name: "Plain page" }).click();
  await expect(page).toHaveURL(/\/lessons\/first-class\.html$/);

  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto("./#/docs");
  await page.getByRole("link", { name: "Plain page" }).click();
  await expect(page).toHaveURL(/\/docs\/getting-started\.html$/);
  await audit(page, "a static docs page", "html", ["dark"]);
});
