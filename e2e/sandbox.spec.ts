import type { Page } from "@playwright/test";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { MAX_OUTPUT_CHARACTERS, MAX_OUTPUT_ENTRIES } from "../src/sandbox/limits.ts";
import { editorText, expect, pasteInto, test } from "./fixtures.ts";

const SIZE = "export enum Size { Small = 1, Large }";

const consolePane = (page: Page) => page.getByRole("region", { name: "Console" });
const status = (page: Page) => consolePane(page).getByRole("status");
const entries = (page: Page) => consolePane(page).locator("[data-level]");
const sandboxWorkers = (page: Page) =>
  page
    .workers()
    .map((worker) => worker.url())
    .filter((url) => url.startsWith("blob:null"));

async function run(page: Page, code: string) {
  await pasteInto(page, "Try it", code);
  await page.getByRole("button", { name: "Run", exact: true }).click();
}

test.beforeEach(async ({ page }) => {
  await page.goto("./");
  await pasteInto(page, "Definition", SIZE);
});

test("runs code against the generated class, and prints members by name", async ({ page }) => {
  await run(
    page,
    `import { Size } from "./generated";
     console.log(Size.fromValue(2), Size.values);
     await new Promise((resolve) => setTimeout(resolve, 10));
     setTimeout(() => console.warn("<b>later</b>"), 10);`,
  );
  await expect(entries(page)).toHaveText([
    "Size.Large { value: 2 } [Size.Small, Size.Large]",
    "<b>later</b>",
  ]);
  await expect(status(page)).toHaveText("Finished");
  await page.getByRole("button", { name: "Clear console" }).click();
  await expect(entries(page)).toHaveCount(0);
});

test("runs on Ctrl+Enter, each time from a clean start", async ({ page }) => {
  for (const word of ["first", "second"]) {
    const code = `console.log("${word}", "seen" in globalThis); Object.assign(globalThis, { seen: 1 });`;
    await pasteInto(page, "Try it", code);
    await page.keyboard.press("ControlOrMeta+Enter");
    await expect(entries(page)).toHaveText([`${word} false`]);
    expect(await editorText(page, "Try it")).toBe(code);
  }
});

test("says why a run failed", async ({ page }) => {
  for (const [code, message] of [
    [
      'import { Size } from "./generated"; Size.fromValue(9);',
      /^Uncaught RangeError: .*9.*generated\.ts:\d+.*at try\.ts:1$/s,
    ],
    ['void Promise.reject(new Error("late"));', /^Uncaught \(in promise\) Error: late/],
    ['setTimeout(() => { throw new Error("timer"); });', /^Uncaught Error: timer/],
    ['import "left-out";', /Cannot find the module "left-out"/],
    ["\nconst = 1;", /^try\.ts:2:7: /],
  ] as const) {
    await run(page, code);
    await expect(entries(page)).toHaveText([message]);
    await expect(status(page)).toHaveText("Failed");
  }
});

test("ends an endless loop at the time limit, and runs again", async ({ page }) => {
  await run(page, 'console.log("before"); for (;;);');
  await expect(status(page)).toHaveText("Stopped at the time limit of 5 s");
  await expect(entries(page)).toHaveText(["before"]);
  await expect.poll(() => sandboxWorkers(page)).toHaveLength(0);
  await run(page, 'console.log("after");');
  await expect(entries(page)).toHaveText(["after"]);
});

test("stops an endless loop on request", async ({ page }) => {
  await run(page, 'console.log("before"); for (;;);');
  await expect(entries(page)).toHaveText(["before"]);
  expect(sandboxWorkers(page)).toHaveLength(1);
  await page.getByRole("button", { name: "Stop" }).click();
  await expect(status(page)).toHaveText("Stopped");
  await expect.poll(() => sandboxWorkers(page)).toHaveLength(0);
});

test("caps the number of entries and their length", async ({ page }) => {
  await run(page, "for (let line = 1; line <= 50_000; line++) console.log(line);");
  await expect(status(page)).toHaveText("Finished");
  await expect(entries(page)).toHaveCount(MAX_OUTPUT_ENTRIES);
  await expect(entries(page).last()).toHaveText(String(MAX_OUTPUT_ENTRIES));
  await expect(consolePane(page).getByText("Output cut")).toBeInViewport();

  await run(page, 'console.log("word ".repeat(1_000_000));');
  await expect(entries(page)).toHaveCount(1);
  await expect(consolePane(page).getByText("Output cut")).toBeVisible();
  expect((await entries(page).textContent())!.length).toBe(MAX_OUTPUT_CHARACTERS);
});

test("gives code neither the page nor storage", async ({ page }) => {
  await run(
    page,
    `const names = ["window", "document", "parent", "top", "localStorage", "postMessage"];
     console.log(self.origin, names.filter((name) => name in globalThis).length);
     for (const open of [
       () => indexedDB.open("notes"),
       () => caches.open("notes"),
       () => navigator.storage.getDirectory(),
     ]) {
       try { await open(); console.log("opened"); } catch { console.log("refused"); }
     }`,
  );
  await expect(entries(page)).toHaveText(["null 0", "refused", "refused", "refused"]);
});

test.describe("with a server that would answer anyone", () => {
  test.use({ expectedErrors: /\/probe\// });

  test("code reaches it by no means, though it answers", async ({ page }) => {
    const paths: string[] = [];
    const server = createServer((request, response) => {
      paths.push(request.url!);
      response.writeHead(200, {
        "Access-Control-Allow-Origin": "*",
        "Content-Type": "text/javascript",
      });
      response.end();
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const base = `127.0.0.1:${(server.address() as AddressInfo).port}/probe`;
    try {
      await run(
        page,
        `const ended = (target) => new Promise((resolve, reject) => {
           target.onload = target.onopen = resolve;
           target.onerror = reject;
         });
         const means = {
           fetch: (url) => fetch(url, { mode: "no-cors" }),
           request(url) {
             const request = new XMLHttpRequest();
             request.open("GET", url, false);
             request.send();
           },
           script: (url) => importScripts(url),
           module: (url) => new Function("url", "return import(url)")(url),
           events: (url) => ended(new EventSource(url)),
           socket: (url) => ended(new WebSocket(url.replace("http", "ws"))),
           font: (url) => new FontFace("probe", "url(" + url + ")").load(),
         };
         for (const [name, reach] of Object.entries(means)) {
           try { await reach("http://${base}/" + name); console.log("reached"); }
           catch { console.log("refused"); }
         }`,
      );
      await expect(entries(page)).toHaveText(Array(7).fill("refused"));
      await page.request.get(`http://${base}/control`);
      expect(paths).toEqual(["/probe/control"]);
    } finally {
      server.close().closeAllConnections();
    }
  });
});
