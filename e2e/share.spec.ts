import type { Page } from "@playwright/test";
import { deflateSync } from "fflate";
import { checksum } from "../src/app/share/link-codec.ts";
import { MAX_SOURCE_BYTES } from "../src/generator/base/model/limits.ts";
import { editor, editorText, expect, pasteInto, test } from "./fixtures.ts";

const MINE = "export enum Mine { A, B }";

// Links like this one are out in the world. Never change it.
const LINK =
  "./#/?code=1.130.q1ZKSU3LzMssyczPU7JSSs0rzVVwLzq87fD8VIVqhWAdBV-FWiUdpZKiSs8SoHxyfl5xfk6qXk5-ugZUmV6wpjVQRUFiXmoOUEVuam5SalExSE9iUXoqWFNxRmJRgVItAA.3762ae2a";
const LINKED = "enum Größe { S, M }";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const alert = (page: Page, text: string) => page.getByRole("alert").filter({ hasText: text });
const expectDefinition = (page: Page, text: string) =>
  expect.poll(() => editorText(page, "Definition")).toBe(text);

async function share(page: Page) {
  await button(page, "Share").click();
  await expect(page.getByText("Link copied")).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}

async function startDraft(page: Page) {
  await page.goto("./");
  await pasteInto(page, "Definition", MINE);
  await expectDefinition(page, MINE);
}

test("a link restores the code and the view, and runs nothing until asked", async ({ page }) => {
  const definition = 'export enum Größe {\n  S = "小 😀 & #?%",\n}\n';
  const tryIt = 'import { Größe } from "./generated";\nconsole.log(Größe.S.value);';
  await page.goto("./");
  await pasteInto(page, "Definition", definition);
  await pasteInto(page, "Try it", tryIt);
  await page.getByRole("tab", { name: "Problems" }).click();
  const url = await share(page);
  await startDraft(page);

  const reader = await page.context().newPage();
  let sandboxes = 0;
  reader.on("frameattached", () => sandboxes++);
  await reader.goto(url);
  await expectDefinition(reader, definition);
  await expect(reader.getByRole("tab", { name: "Problems", selected: true })).toBeVisible();
  await reader.getByRole("tab", { name: "Try it" }).click();
  await expect.poll(() => editorText(reader, "Try it")).toBe(tryIt);
  await expect(reader.getByRole("region", { name: "Generated code" })).toContainText("class");
  expect(sandboxes).toBe(0);
  await button(reader, "Run").click();
  await expect(reader.getByRole("log", { name: "Console output" })).toHaveText("小 😀 & #?%");
  // One sandbox is two frames: its page, and the frame with no origin inside that.
  expect(sandboxes).toBe(2);
});

test("an unchanged example gets a short link", async ({ page }) => {
  await startDraft(page);
  await button(page, "Examples").click();
  await page.getByRole("menuitem", { name: "Log level" }).click();
  const url = await share(page);
  expect(new URL(url).hash).toBe("#/?example=log-level");
  const reader = await page.context().newPage();
  await reader.goto(url);
  await expect.poll(() => editorText(reader, "Definition")).toContain("enum LogLevel");
});

test("the link is offered for copying when the clipboard is refused", async ({ page }) => {
  await page.goto("./");
  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new DOMException("", "NotAllowedError"));
  });
  await button(page, "Share").click();
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(/#\/\?example=/);
  await button(page, "Close").click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("the draft survives a reload straight after typing, which adds no history", async ({
  page,
}) => {
  await startDraft(page);
  const place = () => page.evaluate(() => [history.length, location.href]);
  const before = await place();
  await page.keyboard.press("End");
  await page.keyboard.type(" // typed");
  await page.reload();
  await expectDefinition(page, `${MINE} // typed`);
  expect(await place()).toEqual(before);
});

test("a second tab follows the draft", async ({ page }) => {
  await startDraft(page);
  const other = await page.context().newPage();
  await other.goto("./");
  await expectDefinition(other, MINE);
  await pasteInto(other, "Definition", LINKED);
  await page.bringToFront();
  await expectDefinition(page, LINKED);
});

test("Back and Forward move between the draft and an edited link", async ({ page }) => {
  const edited = "enum Größe { S, M, L }";
  await startDraft(page);
  await page.goto(LINK);
  await expectDefinition(page, LINKED);
  await pasteInto(page, "Definition", edited);
  await expect(page.getByText("Viewing a shared link, with your changes")).toBeVisible();
  await page.goBack();
  await expectDefinition(page, MINE);
  await page.goForward();
  await expectDefinition(page, edited);
  await page.reload();
  await expectDefinition(page, edited);

  await button(page, "Show original").click();
  await expectDefinition(page, LINKED);
  await button(page, "Restore my changes").click();
  await expectDefinition(page, edited);
  await button(page, "Back to my draft").click();
  await expectDefinition(page, MINE);
});

test("undo in the editor never carries a link's code into the draft", async ({ page }) => {
  await startDraft(page);
  await page.goto(LINK);
  await expectDefinition(page, LINKED);
  await button(page, "Back to my draft").click();
  await expectDefinition(page, MINE);
  await page.keyboard.press("ControlOrMeta+Z");
  await page.reload();
  await expectDefinition(page, MINE);
});

test("a link replaces the draft only on request, and that can be undone", async ({ page }) => {
  await startDraft(page);
  await page.goto(LINK);
  await button(page, "Keep as my draft").click();
  await expectDefinition(page, LINKED);
  expect(new URL(page.url()).hash).toBe("#/");
  await button(page, "Undo").click();
  await page.reload();
  await expectDefinition(page, MINE);
});

test("a bad link names its cause and shows the draft", async ({ page }) => {
  const payload = Buffer.from(deflateSync(Buffer.alloc(MAX_SOURCE_BYTES + 1))).toString(
    "base64url",
  );
  await startDraft(page);
  for (const [link, cause] of [
    [LINK.slice(0, -30), "is truncated"],
    [LINK.replace("q1ZK", "q1Zk"), "is corrupt"],
    [`./#/?code=1.${payload.length}.${payload}.${checksum(payload)}`, "is too large"],
    ["./#/?code=7.anything", "newer version of Enumsmith (link format 7)"],
    ["./#/?example=<i>gone</i>x", "does not exist here: “<i>gone</i>x”"],
  ]) {
    await page.goto(link);
    await expect(alert(page, cause)).toBeVisible();
    await expectDefinition(page, MINE);
  }
  await button(page, "Dismiss").click();
  await expect(alert(page, "This link")).toHaveCount(0);
});

async function expectWorkWithoutStorage(page: Page, message: string) {
  await pasteInto(page, "Definition", MINE);
  await expect(alert(page, message)).toBeVisible();
  await expect(page.getByRole("region", { name: "Generated code" })).toContainText("class Mine");
  const url = await share(page);
  await page.goto(LINK);
  await expectDefinition(page, LINKED);
  await page.goBack();
  await expectDefinition(page, MINE);
  await page.goto("about:blank");
  await page.goto(url);
  await expectDefinition(page, MINE);
}

test("full storage is reported, and the page works on", async ({ page }) => {
  await page.goto("./");
  await editor(page, "Definition").waitFor();
  await page.evaluate(() => {
    let filler = "";
    for (let size = 1 << 24; size >= 1; size >>= 1) {
      try {
        localStorage.setItem("filler", filler + "x".repeat(size));
        filler += "x".repeat(size);
      } catch {
        // Half as much may still fit.
      }
    }
  });
  await expectWorkWithoutStorage(page, "storage is full");
});

test("disabled storage is reported, and the page works on", async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Access is denied for this document.", "SecurityError");
        },
      });
    }
  });
  await page.goto("./");
  await expectWorkWithoutStorage(page, "Storage is disabled");
});
