import type { Locator, Page } from "@playwright/test";
import { editor, expect, pasteInto, test } from "./fixtures.ts";

const SIZE = `export enum Size {
  Small,
  Large,
}

const labels: Record<Size, string> = { [Size.Small]: "<b>little</b>", [Size.Large]: "huge" };

function fits(size: Size): boolean {
  return size === Size.Small;
}

function price(size: Size, count: number): number {
  return fits(size) ? count : count * 3;
}

console.log(labels[Size.Large], price(Size.Large, 2));
`;

const FORCED = `/** @style class */
export enum Level { Low, High }
export function raise(level: Level): number { let next = level; next++; return next; }
`;

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const open = (page: Page, name: string) => page.getByRole("tab", { name, exact: true }).click();
const panel = (page: Page, name: string) => page.getByRole("tabpanel", { name, exact: true });
const verdict = (page: Page) => page.getByRole("status", { name: "Verdict" });
const members = (page: Page) => page.getByRole("table", { name: "Members of Size" });
const cells = (table: Locator, row: number) => table.getByRole("row").nth(row).locator("th, td");

/** The text of the lines that are lit. Monaco draws the light and the text in separate layers. */
function litText(page: Page, file: string): Promise<string> {
  return page.locator(`[data-path="/playground/${file}.ts"]`).evaluate((root) => {
    const top = (element: Element) => Math.round(element.getBoundingClientRect().top);
    const lit = [...root.querySelectorAll(".counterpart-line")].map(top);
    const lines = [...root.querySelectorAll(".view-line, .cm-line")].filter((l) =>
      lit.includes(top(l)),
    );
    return lines.map((line) => line.textContent.replaceAll("\u00a0", " ")).join("\n");
  });
}

test.beforeEach(async ({ page }) => {
  await page.goto("./");
  await expect(editor(page, "Definition")).toBeAttached();
  await pasteInto(page, "Definition", SIZE);
});

test("Members follows the definition, in both styles and through errors", async ({ page }) => {
  await open(page, "Members");
  await expect(cells(members(page), 0)).toHaveText(["Size", "value", "label", "fits()"]);
  await expect(cells(members(page), 1)).toHaveText(["Small", "0", '"<b>little</b>"', "true"]);

  await pasteInto(page, "Definition", `/** @style plain */\n${SIZE.replace("huge", "vast")}`);
  await expect(cells(members(page), 0)).toHaveText(["Size plain", "value", "labels", "fits()"]);
  await expect(cells(members(page), 2)).toHaveText(["Large", "1", '"vast"', "false"]);

  await pasteInto(page, "Definition", "enum Size { Small = }");
  await expect(panel(page, "Members")).toContainText("Stale");
  await pasteInto(page, "Definition", `${SIZE}throw new Error("early");`);
  await expect(panel(page, "Members")).toContainText(/failed.*early/);
});

test("code from a link runs only when the user asks", async ({ page, context }) => {
  await open(page, "Members");
  await expect(members(page)).toBeVisible();
  await button(page, "Share").click();
  await expect(page.getByText("Link copied")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());

  const visitor = await context.newPage();
  const sandboxes: string[] = [];
  visitor.on("request", (request) => {
    if (request.url().includes("sandbox.html")) sandboxes.push(request.url());
  });
  await visitor.goto(link);
  await expect(button(visitor, "Run and show members")).toBeVisible();
  await open(visitor, "Verify");
  await open(visitor, "Changes");
  await expect(panel(visitor, "Changes")).toContainText("labels");
  await open(visitor, "Members");
  await button(visitor, "Keep as my draft").click();
  await expect(button(visitor, "Keep as my draft")).toBeHidden();
  await expect(button(visitor, "Run and show members")).toBeVisible();
  expect(sandboxes).toEqual([]);

  await button(visitor, "Run and show members").click();
  await expect(members(visitor)).toContainText("huge");
  expect(sandboxes).not.toEqual([]);

  // Permission for one piece of code does not carry over to the next link in the same tab.
  await visitor.goto(link);
  await expect(button(visitor, "Run and show members")).toBeVisible();
});

test("choosing a change lights it up in both editors", async ({ page }) => {
  await open(page, "Changes");
  const change = panel(page, "Changes").getByRole("button", { name: /Before: labels\[Size/ });
  await expect(change).toContainText("After: Size.Large.label");
  await expect(change).toContainText("line 16");
  await change.click();
  await expect(change).toHaveAttribute("aria-current", "true");
  await expect.poll(() => litText(page, "definition")).toContain("labels[Size.Large]");
  await expect.poll(() => litText(page, "generated")).toContain("Size.Large.label");
});

test("Verify shows agreement, goes stale, and then shows a difference", async ({ page }) => {
  await open(page, "Verify");
  await button(page, "Verify").click();
  await expect(verdict(page)).toHaveText(/agree on \d+ cases\.$/);
  await page.getByRole("button", { name: /Agrees Console output/ }).click();
  const printed = page.getByRole("table", { name: "Cases of Console output" });
  await expect(cells(printed, 1)).toHaveText(["Entry 1", "huge 6", "huge 6"]);

  await pasteInto(page, "Definition", FORCED);
  await expect(verdict(page)).toContainText("has changed");
  await button(page, "Verify").click();
  await expect(verdict(page)).toContainText("behaves differently in 1 of 2 checks");
  const raised = page.getByRole("table", { name: "Cases of raise" });
  await expect(cells(raised, 1)).toHaveText(["Level.Low", "1", "undefined"]);
});

test("Verify says what it could not check, and can be stopped", async ({ page }) => {
  await pasteInto(page, "Definition", `${SIZE}export class Cart {}`);
  await open(page, "Verify");
  await button(page, "Verify").click();
  await expect(verdict(page)).toContainText("1 part could not be checked");

  await pasteInto(page, "Definition", `${SIZE}for (;;);`);
  await button(page, "Verify").click();
  await button(page, "Stop").click();
  await expect(panel(page, "Verify")).toContainText("Does it still behave the same?");

  await pasteInto(page, "Definition", "enum Size { Small = }");
  await button(page, "Verify").click();
  await expect(panel(page, "Verify")).toContainText("Fix the definition first");
});

test("on a phone, the views fit and a change is lit in the output", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 780 });
  await open(page, "Members");
  await expect(members(page)).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await open(page, "Changes");
  await page.getByRole("button", { name: /Before: labels\[Size/ }).click();
  await expect(panel(page, "Generated")).toBeVisible();
  await expect(page.getByRole("tab", { name: "Generated" })).toBeFocused();
  await expect.poll(() => litText(page, "generated")).toContain("Size.Large.label");
  await expect(panel(page, "Generated").locator(".counterpart-line")).toBeInViewport();
});

test("the output says why an enum got no class", async ({ page }) => {
  const reasons = page.getByRole("region", { name: "Problems in TypeScript" });
  await pasteInto(page, "Definition", FORCED.replace("/** @style class */", ""));
  await expect(reasons).toContainText("Level stay in plain style because of line 3");
  await pasteInto(page, "Definition", `${SIZE}enum Broken { A = }`);
  await expect(page.getByRole("region", { name: "Generated code" })).toContainText(
    "Line 17: Expression expected.",
  );
  await pasteInto(page, "Definition", SIZE);
  await expect(reasons).toBeHidden();
});

test("the console says when its output is older than the code", async ({ page }) => {
  const printed = page.getByRole("region", { name: "Console" });
  await button(page, "Run").click();
  await expect(printed).toContainText("Finished");
  await expect(printed).not.toContainText("before your last edit");
  await pasteInto(page, "Definition", SIZE.replace("huge", "vast"));
  await expect(printed).toContainText("Finished before your last edit");
  await button(page, "Run").click();
  await expect(printed).toContainText("vast");
  await expect(printed).not.toContainText("before your last edit");
});
