import { readFile } from "node:fs/promises";
import type { Locator, Page } from "@playwright/test";
import { editor, editorText, expect, pasteInto, test } from "./fixtures.ts";

const SIZE = "export enum Size {\n  Small,\n  Medium,\n  Large,\n}\n";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const output = (page: Page) => page.getByRole("region", { name: "Generated code" });
const definition = (page: Page) => page.locator('[data-path="/playground/definition.ts"]');
const consoleOutput = (page: Page) => page.getByRole("log", { name: "Console output" });
const notifications = (page: Page) => page.getByRole("status", { name: "Notifications" });

async function define(page: Page, text: string, name = "Size"): Promise<void> {
  await pasteInto(page, "Definition", text);
  await expect(output(page)).toContainText(new RegExp(`class\\s${name}`));
}

/** The text of the lines that are lit. Monaco draws the light and the text in separate layers. */
function litText(pane: Locator): Promise<string> {
  return pane.evaluate((root) => {
    const top = (element: Element) => Math.round(element.getBoundingClientRect().top);
    const lit = [...root.querySelectorAll(".counterpart-line")].map(top);
    const lines = [...root.querySelectorAll(".view-line")].filter((l) => lit.includes(top(l)));
    return lines.map((line) => line.textContent.replaceAll("\u00a0", " ")).join("\n");
  });
}

async function dragFile(page: Page, type: string, name: string, text: string): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  await definition(page).dispatchEvent(type, { dataTransfer });
}

async function pickFile(page: Page, name: string, buffer: Buffer): Promise<void> {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Open file").click();
  await (await chooser).setFiles({ name, mimeType: "text/plain", buffer });
}

test.beforeEach(async ({ page }) => {
  await page.goto("./");
  await expect(editor(page, "Definition")).toBeAttached();
});

test("a pasted enum becomes a class that runs without further typing", async ({ page }) => {
  // The first example has an enum of this name, and code that would fail on these members.
  const pasted = SIZE.replace("Size", "UserState");
  await pasteInto(page, "Definition", pasted);
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(consoleOutput(page)).toContainText("Large 2");
  await expect(output(page)).toContainText(/readonly\sMedium/);
  expect(await editorText(page, "Definition")).toBe(pasted);
});

test("a first visit shows the whole example, and its members in the class", async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 720 });
  await page.reload();
  const line = (pane: Locator, hasText: RegExp) => pane.locator(".view-line", { hasText }).first();
  await expect(line(definition(page), /Deleted:\sreturn/)).toBeInViewport();
  await expect(line(output(page), /class\sUserState/)).toBeInViewport();
  await expect(line(output(page), /banEnds\s<\snew\sDate/)).toBeInViewport();
});

test("the output follows typing and keeps its scroll position", async ({ page }) => {
  await page.getByRole("switch", { name: "Lean" }).uncheck();
  await define(page, `${SIZE}export enum Zone { North }`);
  const numbers = () => output(page).locator(".margin .line-numbers").allTextContents();
  const firstLine = async () => Math.min(...(await numbers()).filter(Boolean).map(Number));
  await editor(page, "Generated code").focus();
  await page.keyboard.press("PageDown");
  await page.keyboard.press("PageDown");
  await expect.poll(firstLine).toBeGreaterThan(10);
  await output(page).hover();
  await page.mouse.wheel(0, 1);
  await editor(page, "Definition").focus();
  await page.keyboard.press("ArrowLeft");
  const before = await firstLine();
  await page.keyboard.type(", South");
  await expect(async () => {
    await button(page, "Copy code").click();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toContain("South");
  }).toPass();
  expect(await firstLine()).toBe(before);
});

test("a broken definition leaves the last output, marked stale, and says why", async ({ page }) => {
  await define(page, SIZE);
  await pasteInto(page, "Definition", SIZE.replace("Medium,", "Medium = ,"));
  await expect(output(page)).toContainText("Stale");
  await expect(output(page)).toContainText(/class\sSize/);
  await button(page, "Show problems").click();
  await page.getByRole("button", { name: /Expression expected.*line 3/ }).click();
  await expect(editor(page, "Definition")).toBeFocused();
  await page.keyboard.type("5,");
  await expect(page.getByText("No problems")).toBeVisible();
  await expect(output(page)).not.toContainText("Stale");
});

test("an empty editor and code without an enum say what to do next", async ({ page }) => {
  await pasteInto(page, "Definition", "");
  await expect(output(page)).toContainText("Start with an enum");
  await expect(button(page, "Copy code")).toBeDisabled();
  await pasteInto(page, "Definition", "export const answer = 42;");
  await expect(output(page)).toContainText("No enum in this code");
  await button(page, "Load an example").click();
  await expect(output(page)).toContainText(/class\sUserState/);
});

test("the line under the cursor lights its counterpart, both ways", async ({ page }) => {
  await define(page, SIZE);
  await definition(page).getByText("Medium", { exact: true }).click();
  await expect.poll(() => litText(output(page))).toMatch(/readonly Medium/);
  expect(await litText(output(page))).not.toMatch(/readonly (Small|Large)/);

  await output(page)
    .locator(".view-line", { hasText: /readonly\sLarge/ })
    .click();
  await expect.poll(() => litText(definition(page))).toBe("  Large,");
  expect(await litText(output(page))).toBe("");
});

test("options edit the tags, and follow tags that are typed", async ({ page }) => {
  await page.getByRole("switch", { name: "Lean" }).uncheck();
  await define(page, SIZE);
  expect(await editorText(page, "Generated code")).toContain("static parse");
  await button(page, "Options").click();
  for (const name of ["@ignoreCase", "parse", "match"]) {
    await page.getByRole("checkbox", { name, exact: true }).check();
  }
  await expect(definition(page)).toContainText(/@omit\sparse,\smatch/);
  await expect(definition(page)).toContainText("@ignoreCase");
  await expect.poll(() => editorText(page, "Generated code")).not.toContain("static parse");

  await define(page, `${SIZE}/** @omit json */\nexport enum Zone { North }\n`);
  await button(page, "Options").click();
  await page.getByRole("combobox", { name: "Enum" }).selectOption("Zone");
  await expect(page.getByRole("checkbox", { name: "json" })).toBeChecked();
  await page.getByRole("checkbox", { name: "json" }).uncheck();
  await expect(definition(page)).not.toContainText("@omit");
  expect(await editorText(page, "Definition")).toBe(`${SIZE}export enum Zone { North }\n`);
});

test("every example generates without problems and runs", async ({ page }) => {
  await button(page, "Examples").click();
  // C# is not run here. import.spec.ts has that example.
  const examples = page.getByRole("menuitem").filter({ hasNotText: "C#" });
  const count = await examples.count();
  expect(count).toBeGreaterThan(1);
  await page.keyboard.press("Escape");
  const printed = new Set<string>();
  for (let index = 0; index < count; index++) {
    await button(page, "Examples").click();
    await examples.nth(index).click();
    await page.getByRole("tab", { name: "Try it" }).click();
    await button(page, "Run").click();
    await expect(page.getByRole("region", { name: "Console" })).toContainText("Finished");
    printed.add(await consoleOutput(page).innerText());
    await page.getByRole("tab", { name: "Problems" }).click();
    // A collection always has the notice that only its file is searched.
    const panel = page.getByRole("tabpanel", { name: "Problems" });
    await expect(panel).toContainText(/No problems|Only this file is searched/);
  }
  expect(printed.size).toBe(count);
});

test("opening an example never loses your own code", async ({ page }) => {
  const openExample = async (name: string) => {
    await button(page, "Examples").click();
    await page.getByRole("menuitem", { name }).click();
  };
  await define(page, SIZE);
  await openExample("Log level");
  await expect(output(page)).toContainText(/class\sLogLevel/);
  await define(page, "export enum Zone { North }", "Zone");
  await openExample("Order status");
  await expect(output(page)).toContainText(/class\sOrderStatus/);
  await notifications(page).getByRole("button", { name: "Undo" }).click();
  await expect(output(page)).toContainText(/class\sZone/);
  await button(page, "Back to my draft").click();
  await expect(output(page)).toContainText(/class\sSize/);
});

test("a pasted union is offered as an enum in place of the output", async ({ page }) => {
  await pasteInto(page, "Definition", 'type Id = number;\nexport type Mode = "read" | "write";');
  await output(page).getByRole("button", { name: "Turn into an enum" }).click();
  await expect(output(page)).toContainText(/class\sMode/);
});

test("opens a picked file, even in UTF-16 with CRLF", async ({ page }) => {
  const text = "export enum Größe {\n  Klein,\n}\n";
  await pickFile(page, "size.ts", Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"));
  await expect(output(page)).toContainText(/class\sGröße/);
  expect(await editorText(page, "Definition")).toBe(text);
});

test("refuses a binary or oversized file by name, and keeps the code", async ({ page }) => {
  await define(page, SIZE);
  await pickFile(page, "logo.ts", Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13, 1, 2, 0, 0]));
  await expect(notifications(page)).toContainText("Could not open logo.ts");
  await pickFile(page, "huge.ts", Buffer.alloc(5_000_000, "a"));
  await expect(notifications(page)).toContainText(/Could not open huge\.ts.*4 MB/);
  expect(await editorText(page, "Definition")).toBe(SIZE);
});

test("opens a dropped file", async ({ page }) => {
  await dragFile(page, "dragover", "size.ts", SIZE);
  await expect(page.getByText("Drop to open")).toBeVisible();
  await dragFile(page, "drop", "size.ts", SIZE);
  await expect(output(page)).toContainText(/class\sSize/);
  await expect(page.getByText("Drop to open")).toBeHidden();
});

test("copies and downloads the whole output", async ({ page }) => {
  await define(page, SIZE.replace("Size", "ShirtSize"), "ShirtSize");
  const code = await editorText(page, "Generated code");
  await button(page, "Copy code").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(code);
  const started = page.waitForEvent("download");
  await button(page, "Download").click();
  const download = await started;
  expect(download.suggestedFilename()).toBe("shirt-size.generated.ts");
  expect(await readFile(await download.path(), "utf8")).toBe(code);
});

test("the editors are resized by pointer and by keyboard", async ({ page }) => {
  const width = async () => (await definition(page).boundingBox())!.width;
  const divider = page.getByRole("separator", { name: "Resize the editors" });
  const before = await width();
  await divider.hover();
  await page.mouse.down();
  await page.mouse.move(900, 300);
  await page.mouse.up();
  await expect.poll(width).toBeGreaterThan(before + 200);
  const dragged = await width();
  await divider.press("ArrowLeft");
  await expect.poll(width).toBeLessThan(dragged);
  await divider.press("Home");
  await button(page, "Options").click();
  await expect(page.getByRole("dialog", { name: "Options" })).toBeInViewport({ ratio: 1 });
});

test("the theme follows the system until one is chosen, and the choice lasts", async ({ page }) => {
  const monaco = definition(page).locator(".monaco-editor");
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(monaco).toContainClass("vs-dark");
  await button(page, "Theme").click();
  await page.getByRole("menuitemradio", { name: "Light" }).click();
  await expect(monaco).toContainClass("vs");
  await page.reload();
  await expect(monaco).toContainClass("vs");
});

test("a phone shows one pane at a time, and nothing overflows", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await expect(page.getByRole("tablist", { name: "Panes" })).toBeVisible();
  await pasteInto(page, "Definition", SIZE);
  await page.getByRole("tab", { name: "Generated" }).click();
  await expect(output(page)).toContainText(/class\sSize/);
  await expect(definition(page)).toBeHidden();
  await page.getByRole("tab", { name: "Try it" }).click();
  await button(page, "Run").click();
  await expect(consoleOutput(page)).toContainText("Large 2");
  for (const name of ["Share", "Theme"])
    await expect(button(page, name)).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("an unknown address leads back to the playground", async ({ page }) => {
  await page.goto("./#/nowhere");
  await page.getByRole("link", { name: "Start with an enum" }).click();
  await expect(output(page)).toContainText(/class\sUserState/);
});

test.describe("when the compiler cannot be downloaded", () => {
  test.use({ expectedErrors: /Failed to load resource/ });

  test("the page says so, and recovers at the next edit", async ({ page, context }) => {
    await context.route("**/assets/worker-*.js", (route) => route.abort());
    await page.reload();
    await expect(output(page)).toContainText("The compiler could not be loaded");
    await context.unrouteAll();
    await define(page, SIZE);
  });
});
