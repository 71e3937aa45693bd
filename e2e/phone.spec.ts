import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { editor, editorText, expect, pasteInto, test } from "./fixtures.ts";
import { eachTab, ROUTES, visit } from "./routes.ts";

test.use({ viewport: { width: 390, height: 780 }, isMobile: true, hasTouch: true });

const tap = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).tap();
const open = (page: Page, name: string | RegExp) =>
  page.getByRole("tab", { name, exact: true }).tap();

/** The controls that lie beyond the screen's edge, where no scrolling brings them in. */
function outOfReach(page: Page): Promise<string[]> {
  return page.locator("html, a, button, input, select").evaluateAll((all) => {
    const scrolls = (box) =>
      box && (/auto|scroll/.test(getComputedStyle(box).overflowX) || scrolls(box.parentElement));
    return all
      .filter((each) =>
        each === document.documentElement
          ? each.scrollWidth > screen.width
          : each.getBoundingClientRect().right > screen.width && !scrolls(each.parentElement),
      )
      .map((each) => each.outerHTML.slice(0, 120));
  });
}

test("every page and tab fits the screen, and Monaco is never fetched", async ({ page }) => {
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(request.url()));
  for (const route of ROUTES) {
    await visit(page, route);
    expect.soft(await outOfReach(page), route.name).toEqual([]);
    await eachTab(page, async (id) => expect.soft(await outOfReach(page), id).toEqual([]));
  }
  expect(fetched.filter((url) => /touch-view/.test(url))).not.toEqual([]);
  expect(fetched.filter((url) => /monaco|editor\.worker/.test(url))).toEqual([]);
});

test("the editor takes a paste, composed text, a completion and a fix", async ({ page }) => {
  await page.goto("./");
  await pasteInto(page, "Definition", "export enum Size { Small = 1, Large = 1 }\r\nconst a = ");
  await expect(editor(page, "Definition")).toHaveAttribute("autocorrect", "off");
  // A touch keyboard composes a word, and sends no keys.
  const device = await page.context().newCDPSession(page);
  await device.send("Input.imeSetComposition", { text: "Siz", selectionStart: 3, selectionEnd: 3 });
  await page.keyboard.insertText("Size");
  await page.keyboard.insertText(".");
  await page.getByRole("option", { name: "Small" }).tap();
  const typed = "export enum Size { Small = 1, Large = 1 }\nconst a = Size.Small";
  expect(await editorText(page, "Definition")).toBe(typed);

  await open(page, /^Problems/);
  const problem = page.getByRole("listitem").filter({ hasText: "duplicate-value" });
  await problem.getByRole("button").first().tap();
  await expect(editor(page, "Definition")).toBeFocused();
  expect(await page.evaluate(() => String(getSelection()))).toContain("Large");
  await expect(page.locator(".cm-problem:visible")).toContainText("Large");
  await open(page, /^Problems/);
  await problem.getByRole("button").nth(1).tap();
  await open(page, "Generated");
  await expect(editor(page, "Generated code")).toContainText(/Large.*\b2\b/);
  await expect(editor(page, "Generated code")).toHaveAttribute("contenteditable", "false");

  await open(page, "Definition");
  await editor(page, "Definition").press("ControlOrMeta+Z");
  await page.reload();
  expect(await editorText(page, "Definition")).toBe(typed);
});

test("a link opens on the view that it names", async ({ page }) => {
  const selected = page
    .getByRole("tablist", { name: "Panes" })
    .getByRole("tab", { selected: true });
  await page.goto("#/?example=roles&panel=changes");
  await expect(selected).toHaveText("Changes");
  await page.goto("#/?example=roles&target=openapi");
  await expect(selected).toHaveText("Generated");
  await page.goto("#/?example=planets");
  await expect(selected).toHaveText("Definition");
});

test("a lesson can be passed, on a phone that lies on its side too", async ({ page }) => {
  await page.goto("#/lessons/first-class");
  await open(page, "Code");
  await pasteInto(page, "Your code", readFileSync("lessons/02-first-class/solution.ts", "utf8"));
  await page.setViewportSize({ width: 844, height: 390 });
  await expect(page.getByRole("separator")).toHaveAttribute("aria-orientation", "vertical");
  await expect(editor(page, "Your code")).toHaveAttribute("contenteditable", "true");
  await tap(page, "Check");
  await expect(page.getByRole("status", { name: "Result" })).toHaveText("Every goal is met.");
});

test("on its side, a phone gives most of its height to one editor", async ({ page }) => {
  await page.setViewportSize({ width: 844, height: 390 });
  await visit(page, { ...ROUTES[0], hash: "#/" });
  const shown = page.locator(".code-editor:visible");
  await expect(shown).toHaveCount(1);
  expect((await shown.boundingBox())!.height).toBeGreaterThan(250);
});

test("the last option can be reached on a low screen", async ({ page }) => {
  await page.setViewportSize({ width: 667, height: 375 });
  await visit(page, ROUTES[0]);
  await tap(page, "Options");
  await expect(page.getByRole("textbox", { name: "@namespace" })).toBeAttached();
  await expect(page.getByRole("dialog", { name: "Options" })).toBeInViewport({ ratio: 1 });
});
