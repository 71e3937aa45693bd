import type { Page } from "@playwright/test";
import { gzipSync } from "node:zlib";
import { editorText, expect, pasteInto, test as base } from "./fixtures.ts";
import { type Host, startHost } from "./static-host.ts";

// Every test here runs under a sub-path of a host of its own, so the guard knows that origin.
const test = base.extend<{ host: Host }>({
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use, { project }) => {
    const host = await startHost(project.use.baseURL!);
    await use(host);
    host.stop();
  },
  baseURL: ({ host }, use) => use(host.url),
});

const SIZE = "export enum Size { Small, Large }\n";
const output = (page: Page) => page.getByRole("region", { name: "Generated code" });
const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const follow = (page: Page, name: string) => page.getByRole("link", { name, exact: true }).click();
const caches = (page: Page) => page.evaluate(() => window.caches.keys());
const build = (page: Page) => page.locator('meta[name="build"]').getAttribute("content");

async function defineAndRun(page: Page) {
  await pasteInto(page, "Definition", SIZE);
  await expect(output(page)).toContainText(/class\sSize/);
  await press(page, "Run");
  await expect(page.getByRole("log")).toContainText("Small");
}

async function convertJava(page: Page) {
  await pasteInto(page, "Definition", "public enum Coin { PENNY(1); Coin(int cents) {} }");
  await press(page, "Convert to TypeScript");
  await expect(output(page)).toContainText(/class\sCoin/);
}

async function visitEveryPage(page: Page) {
  await follow(page, "Lessons");
  await page.locator('main a[href^="#/lessons/"]').first().click();
  await expect(page.locator('.code-editor[data-state="ready"]').first()).toBeVisible();
  await follow(page, "Flags");
  await expect(page.getByRole("grid").first()).toBeVisible();
  await follow(page, "Docs");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Getting started");
  await page
    .getByRole("navigation", { name: "Pages", exact: true })
    .getByText("Playground")
    .click();
}

/** Where a text is drawn, to the nearest pixel. */
const placeOf = (page: Page, text: string) =>
  page.evaluate((text) => {
    const nodes = document.createTreeWalker(document.getElementById("root")!, NodeFilter.SHOW_TEXT);
    for (let node; (node = nodes.nextNode());) {
      const at = node.textContent!.indexOf(text);
      if (at < 0) continue;
      const range = new Range();
      range.setStart(node, at);
      range.setEnd(node, at + 1);
      const { x, y, width } = range.getBoundingClientRect();
      if (width > 0) return { text, x: Math.round(x), y: Math.round(y) };
    }
    throw new Error(`${text} is not drawn.`);
  }, text);

for (const [width, landmarks] of [
  [1440, ["export", "static", "import", "Share", "Try it", "Generated code"]],
  [390, ["//", "Docs", "Generated"]],
] as const) {
  test(`a first visit at ${width} px is readable without scripts, and nothing moves after`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height: 900 });
    const scripts = gate();
    await page.route("**/*.js", (route) => scripts.promise.then(() => route.continue()));
    const bodies: Promise<Buffer>[] = [];
    page.on("response", (response) => bodies.push(response.body().catch(() => Buffer.of())));
    await page.goto("", { waitUntil: "commit" });
    await expect(page.getByText("export enum UserState")).toBeVisible();
    await expect(page.locator("pre", { hasText: "class UserState" })).toBeAttached();
    await page.evaluate(() => Promise.all([...document.fonts].map((font) => font.load())));
    const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
    expect(sizes.reduce((a, b) => a + b)).toBeLessThan(120_000);

    const places = () => Promise.all(landmarks.map((text) => placeOf(page, text)));
    const before = await places();
    await page.evaluate(() => {
      const root = document.getElementById("root")!;
      new MutationObserver(() => {
        if (!/class\sUserState/.test(root.textContent!)) console.error("The class went away.");
      }).observe(root, { childList: true });
    });
    scripts.resolve();
    await expect(page.locator(".code-editor-preview:visible")).toHaveCount(0);
    await expect.poll(places).toEqual(before);
  });
}

function gate() {
  let resolve!: () => void;
  return { promise: new Promise<void>((open) => (resolve = open)), resolve };
}

test("the build's class is the one that the page generates", async ({ page }) => {
  await page.goto("");
  const { source, result } = JSON.parse((await page.locator("#first-output").textContent())!);
  await defineAndRun(page);
  await pasteInto(page, "Definition", source);
  await expect.poll(() => editorText(page, "Generated code")).toBe(result.code);
});

test("a link or a draft never shows the first example in passing", async ({ page }) => {
  await page.goto("");
  await defineAndRun(page);
  await page.route("**/*.js", (route) => route.fulfill({ contentType: "text/javascript" }));
  await page.reload();
  await expect(page.locator("#root")).toBeEmpty();
  await page.evaluate(() => localStorage.clear());
  await page.goto("#/?example=planets");
  await page.reload();
  await expect(page.locator("#root")).toBeEmpty();
});

test("everything works under a sub-path and the policy", async ({ page, host }) => {
  await page.goto("");
  await defineAndRun(page);
  await convertJava(page);
  await visitEveryPage(page);
  expect(host.requests.filter((url) => !url.startsWith("/tools/enumsmith/"))).toEqual([]);
});

test.describe("the policy", () => {
  test.use({ expectedErrors: /Content Security Policy/ });

  test("refuses inline scripts, handlers and eval", async ({ page }) => {
    await page.goto("#/docs");
    const ran = await page.evaluate(async () => {
      const ran: string[] = [];
      Object.assign(window, { ran });
      const script = document.createElement("script");
      script.text = "ran.push('script')";
      const button = document.createElement("button");
      button.setAttribute("onclick", "ran.push('handler')");
      document.body.append(script, button);
      button.click();
      // What the test itself evaluates is exempt from the policy until it has waited once.
      await new Promise((resolve) => setTimeout(resolve));
      try {
        new Function("ran.push('eval')")();
      } catch {
        ran.push("refused");
      }
      return ran;
    });
    expect(ran).toEqual(["refused"]);
  });
});

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });
  test.beforeEach(async ({ page }) => {
    await page.goto("");
    await expect.poll(() => page.evaluate(() => !!navigator.serviceWorker.controller)).toBe(true);
  });
  const lookForUpdate = (page: Page) =>
    page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));

  test("every page works offline after one visit", async ({ page, host }) => {
    expect(host.requests.filter((url) => /\.wasm|lib\.dom|diagram/i.test(url))).toEqual([]);
    host.stop();
    await page.reload();
    await defineAndRun(page);
    await visitEveryPage(page);
    await page.goto("#/embed?example=planets");
    await expect(page.getByText("Mercury").first()).toBeVisible();
  });

  test.describe("on a phone", () => {
    test.use({ isMobile: true, hasTouch: true, viewport: { width: 390, height: 800 } });

    test("the editor works offline, and Monaco is never fetched", async ({ page, host }) => {
      expect(host.requests.filter((url) => url.includes("monaco"))).toEqual([]);
      host.stop();
      await page.reload();
      await expect(page.getByRole("textbox", { name: "Definition" })).toContainText("UserState");
    });
  });

  test("a grammar works offline once it was used", async ({ page, host }) => {
    await convertJava(page);
    host.stop();
    await page.reload();
    await defineAndRun(page);
    await convertJava(page);
  });

  test("a tab outlives a deployment, and takes its draft to the new one", async ({
    page,
    host,
  }) => {
    const first = await build(page);
    host.deploy("second");
    await lookForUpdate(page);
    await expect(page.getByText("A new version of Enumsmith is ready.")).toBeVisible();
    await press(page, "Dismiss");
    await visitEveryPage(page);
    await defineAndRun(page);
    expect(await build(page)).toBe(first);

    host.deploy("third");
    await lookForUpdate(page);
    await expect(page.getByRole("button", { name: "Reload" })).toBeVisible();
    await pasteInto(page, "Definition", "enum LastMoment { A }");
    await Promise.all([page.waitForEvent("load"), press(page, "Reload")]);
    expect(await build(page)).toBe(`${first}.third`);
    expect(await editorText(page, "Definition")).toBe("enum LastMoment { A }");

    host.stop();
    await page.reload();
    await expect(output(page)).toContainText(/class\sLastMoment/);
    await expect.poll(() => caches(page)).toEqual([`enumsmith ${host.url} ${first}.third`]);
  });

  test("a half-finished upload leaves the stored build in charge", async ({ page, host }) => {
    const first = await build(page);
    host.deploy("second");
    host.lost.add("sandbox.html");
    const state = await page.evaluate(async () => {
      const registration = await navigator.serviceWorker.ready;
      await registration.update();
      const worker = registration.installing!;
      await new Promise((resolve) => (worker.onstatechange = resolve));
      return worker.state;
    });
    expect(state).toBe("redundant");
    host.stop();
    await page.reload();
    expect(await build(page)).toBe(first);
    await defineAndRun(page);
  });
});

test.describe("without the service worker", () => {
  test.use({ expectedErrors: /Failed to (load resource|fetch dynamically)/ });

  test("a tab that misses a part offers a reload, and keeps the draft", async ({ page, host }) => {
    await page.goto("");
    await defineAndRun(page);
    host.deploy("second");
    await follow(page, "Docs");
    const notices = page.getByRole("status", { name: "Notifications" });
    await notices.getByRole("button", { name: "Reload" }).click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Getting started");
    await page.goBack();
    expect(await editorText(page, "Definition")).toBe(SIZE);
  });
});
