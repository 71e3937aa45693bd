/** A short pass in an installed Firefox. Playwright drives only its own build, so Puppeteer does. */
import { expect, test as base } from "@playwright/test";
import axe from "axe-core";
import { type Browser, launch, type Page } from "puppeteer-core";
import { findFirefox, NO_FIREFOX } from "../scripts/firefox.ts";

const executablePath = findFirefox();

const test = base.extend<{ tab: Page }, { firefox: Browser }>({
  firefox: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const firefox = await launch({ browser: "firefox", executablePath, timeout: 90_000 });
      await use(firefox);
      await firefox.close();
    },
    { scope: "worker" },
  ],
  tab: async ({ firefox, viewport }, use) => {
    const tab = await firefox.newPage();
    const errors: string[] = [];
    tab.on("pageerror", (error) => errors.push(String(error)));
    tab.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await tab.setViewport(viewport);
    await use(tab);
    expect([...errors, ...(await violations(tab))]).toEqual([]);
    await tab.close();
  },
});

test.skip(!executablePath, NO_FIREFOX);

async function violations(tab: Page): Promise<string[]> {
  await tab.evaluate(axe.source);
  return tab.evaluate(async () => {
    const options = { iframes: false, preload: false, resultTypes: ["violations"] };
    const { violations } = await window.axe.run(document, options);
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`),
    );
  });
}

/** Expects something of the text that is drawn in an element, whose spaces Monaco makes fixed. */
const textOf = (tab: Page, selector = "body") =>
  expect.poll(() =>
    tab.evaluate(
      (selector) =>
        document.querySelector<HTMLElement>(selector)?.innerText.replace(/\s+/g, " ") ?? "",
      selector,
    ),
  );

/** Presses a button or follows a link, by keyboard. */
async function press(tab: Page, label: string): Promise<void> {
  const control = await tab.waitForSelector(`::-p-xpath((//button|//a)[.="${label}"])`);
  await control!.focus();
  await tab.keyboard.press("Enter");
}

async function replaceText(tab: Page, selector: string, text: string): Promise<void> {
  await (await tab.waitForSelector(selector))!.focus();
  await tab.keyboard.down("Control");
  await tab.keyboard.press("a");
  await tab.keyboard.up("Control");
  await tab.keyboard.type(text);
}

test("the playground generates and runs", async ({ tab, baseURL }) => {
  await tab.goto(baseURL!);
  const definition = '[data-path$="definition.ts"][data-state="ready"] [aria-label="Definition"]';
  await replaceText(tab, definition, "enum Size { Small, Big }");
  await textOf(tab, '[aria-label="Generated code"]').toContain("class Size");
  await press(tab, "Run");
  await textOf(tab, '[role="log"]').toContain("Small");
});

test("a lesson checks", async ({ tab, baseURL }) => {
  await tab.goto(`${baseURL}#/lessons/what-an-enum-is`);
  await press(tab, "Check");
  await textOf(tab).toMatch(/[1-9] of \d+ goals met/);
});

test("the flags page decodes a number", async ({ tab, baseURL }) => {
  await tab.goto(`${baseURL}#/flags?example=file-modes`);
  const field = (label: string) => `::-p-xpath(//*[@id=//label[.="${label}"]/@for])`;
  await tab.waitForSelector('[role="grid"]');
  await replaceText(tab, field("Decimal"), "256");
  const names = await tab.waitForSelector(field("Names"));
  await expect.poll(() => names!.evaluate((input) => input.value)).toBe("OwnerRead");
});

test("an embed shows the enum and its class in a narrow column", async ({ tab, baseURL }) => {
  await tab.setViewport({ width: 720, height: 640 });
  await tab.goto(`${baseURL}?embed=dark#/?example=planets`);
  await textOf(tab).toMatch(/enum Planet .* class Planet /);
});

test("a static page shows on a phone, and leads to the next", async ({ tab, baseURL }) => {
  await tab.setViewport({ width: 390, height: 800 });
  await tab.goto(`${baseURL}docs/index.html`);
  await Promise.all([tab.waitForNavigation(), press(tab, "Getting started")]);
  await textOf(tab, "h1").toBe("Getting started");
  expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
});
