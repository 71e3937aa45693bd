import type { Locator, Page } from "@playwright/test";
import { editor, editorText, expect, pasteInto, test } from "./fixtures.ts";

const SIZE = "export enum Size {\n  /** Fits a child. */\n  Small,\n  Large,\n}\n";

function pane(page: Page, name: string): Locator {
  return page
    .locator(".code-editor")
    .filter({ has: page.getByRole("textbox", { name, exact: true }) });
}

function suggestion(page: Page, label: string): Locator {
  return page.locator(".suggest-widget.visible .monaco-list-row").filter({ hasText: label });
}

async function expectText(page: Page, name: string, text: string): Promise<void> {
  await expect.poll(() => editorText(page, name)).toContain(text);
}

test.beforeEach(async ({ page }) => {
  await page.goto("./");
});

test("completes a member, with an icon from the icon font", async ({ page }) => {
  await pasteInto(page, "Definition", SIZE);
  await page.keyboard.type("Size.La");
  await expect(suggestion(page, "Large")).toBeInViewport();
  await page.keyboard.press("Enter");
  await expectText(page, "Definition", "Size.Large");
  const fonts = await page.evaluate(() =>
    document.fonts.load("16px codicon").then((f) => f.length),
  );
  expect(fonts).toBeGreaterThan(0);
});

test("completes a tag and then its choices", async ({ page }) => {
  await pasteInto(page, "Definition", `/**  */\n${SIZE}`);
  await page.keyboard.press("PageUp");
  await page.keyboard.press("Home");
  for (let step = 0; step < 4; step++) await page.keyboard.press("ArrowRight");
  await page.keyboard.type("@");
  await expect(suggestion(page, "@ignoreCase")).toBeVisible();
  await expect(suggestion(page, "@display")).toHaveCount(0);
  await suggestion(page, "@omit").click();
  await suggestion(page, "compareTo").click();
  await expectText(page, "Definition", "/** @omit compareTo */");
});

test("imports from the generated module when a completion is accepted", async ({ page }) => {
  await pasteInto(page, "Definition", SIZE);
  await expect(pane(page, "Generated TypeScript")).toContainText(/class\sSize/);
  await pasteInto(page, "Try it", "");
  await page.keyboard.type("Siz");
  await expect(suggestion(page, "./generated").first()).toBeInViewport();
  await page.keyboard.press("Enter");
  await expect(pane(page, "Try it")).toContainText(/import\s\{\sSize\s\}\sfrom\s"\.\/generated"/);
});

test("explains a name under the pointer, and fetches no image from its comment", async ({
  page,
}) => {
  const text = SIZE.replace("child.", "child. ![chart](chart.png)");
  await pasteInto(page, "Definition", text);
  await pane(page, "Definition").getByText("Small", { exact: true }).hover();
  const hover = page.locator(".monaco-hover:visible");
  await expect(hover).toContainText("Size.Small = 0");
  await expect(hover).toContainText("Fits a child. ![chart]");
  await expect(hover.locator("img")).toHaveCount(0);
});

test("shows the signature and the current parameter of a call", async ({ page }) => {
  await pasteInto(page, "Definition", `${SIZE}function fits(chest: number, size: Size) {}\n`);
  await page.keyboard.type("fits(90,");
  await expect(page.locator(".parameter-hints-widget .parameter.active")).toHaveText("size: Size");
});

test("marks an error at its place in text pasted with CRLF, until it is mended", async ({
  page,
}) => {
  await pasteInto(page, "Definition", `${SIZE}Size.Huge`.replaceAll("\n", "\r\n"));
  const marks = pane(page, "Definition").locator(".squiggly-error");
  await expect(marks).toHaveCount(1);
  const word = await pane(page, "Definition").getByText("Huge", { exact: true }).boundingBox();
  const mark = await marks.boundingBox();
  expect(Math.abs(mark!.x - word!.x)).toBeLessThan(2);
  expect(Math.abs(mark!.width - word!.width)).toBeLessThan(2);
  await pasteInto(page, "Definition", `${SIZE}Size.Large`);
  await expect(marks).toHaveCount(0);
});

test("knows the DOM, and takes a missing import mildly", async ({ page }) => {
  await pasteInto(page, "Definition", `import "./theme.css";\n${SIZE}document.title.length;`);
  await expect(pane(page, "Definition").locator(".squiggly-info")).toHaveCount(1);
  await expect(pane(page, "Definition").locator(".squiggly-error")).toHaveCount(0);
});

test("turns a union into an enum, in one step that can be undone", async ({ page }) => {
  const union = 'export type Mode = "read-only" | "full";\nexport const mode: Mode = "full";';
  await pasteInto(page, "Definition", union);
  await page.keyboard.press("ArrowUp");
  await expect(pane(page, "Definition").locator('[class*="lightbulb"]')).toBeVisible();
  await page.keyboard.press("ControlOrMeta+.");
  await expect(page.locator(".action-widget").first()).toContainText("Turn into an enum");
  await page.keyboard.press("Enter");
  await expect(pane(page, "Definition")).toContainText("Mode.Full");
  await expectText(
    page,
    "Definition",
    'enum Mode {\n  ReadOnly = "read-only",\n  Full = "full",\n}',
  );
  await expect(pane(page, "Generated TypeScript")).toContainText(/class\sMode/);
  await page.keyboard.press("ControlOrMeta+Z");
  expect(await editorText(page, "Definition")).toBe(union);
});

test("Tab indents, and leaves the editor after Escape", async ({ page }) => {
  await pasteInto(page, "Definition", SIZE);
  await page.keyboard.press("Tab");
  await expect(editor(page, "Definition")).toBeFocused();
  await expect(pane(page, "Definition").getByText("leaves the editor")).toBeVisible();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(pane(page, "Definition").locator(":focus")).toHaveCount(0);
  expect(await editorText(page, "Definition")).toBe(`${SIZE}  `);
});

test("colours a tag in a doc comment, but not an e-mail address", async ({ page }) => {
  await pasteInto(page, "Definition", `/** ask@example.org @ignoreCase*/\n${SIZE}`);
  const color = (text: string) =>
    pane(page, "Definition")
      .locator(".view-line span span", { hasText: text })
      .first()
      .evaluate((token) => getComputedStyle(token).color);
  await expect(pane(page, "Definition").getByText("@ignoreCase", { exact: true })).toBeVisible();
  expect(await color("@example")).toBe(await color("/**"));
  expect(await color("@ignoreCase")).not.toBe(await color("/**"));
  expect(await color("export")).not.toBe(await color("/**"));
});
