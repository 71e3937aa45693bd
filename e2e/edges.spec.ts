import type { Page } from "@playwright/test";
import { editor, editorText, expect, pasteInto, test } from "./fixtures.ts";

const OLD = "export enum Status {\n  Open,\n  Paid,\n}\n";
const INSERTED = OLD.replace("Paid", "Held,\n  Paid");

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const open = (page: Page, name: string) => page.getByRole("tab", { name, exact: true }).click();
const output = (page: Page) => page.getByRole("region", { name: "Generated code" });
const findings = (page: Page) => page.getByRole("list", { name: "Findings" });
const verdict = (page: Page) => page.getByRole("status", { name: "What breaks" });
const document = async (page: Page, name: string) => JSON.parse(await editorText(page, name));

async function start(page: Page, definition: string): Promise<void> {
  await page.goto("./");
  await expect(editor(page, "Definition")).toBeAttached();
  await pasteInto(page, "Definition", definition);
  await expect(output(page)).toContainText(/class\sStatus/);
}

test("Compare follows edits from a baseline, and the fix is one step to undo", async ({ page }) => {
  await start(page, OLD);
  await open(page, "Compare");
  await button(page, "Take current as baseline").click();
  await expect(page.getByText("No changes so far")).toBeVisible();

  await pasteInto(page, "Definition", INSERTED);
  await expect(findings(page)).toContainText("A stored 1 now means Held.");
  await expect(verdict(page)).toContainText("Stored by value: broken");
  await expect(verdict(page)).toContainText("Stored by name: safe");

  await button(page, "Pin the stored values").click();
  await expect(verdict(page)).not.toContainText("broken");
  expect(await editorText(page, "Definition")).toContain("Open = 0,\n  Held = 2,\n  Paid = 1,");
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(verdict(page)).toContainText("broken");
});

test("the earlier version is pasted or opened, and a bad one is named", async ({ page }) => {
  await start(page, OLD);
  await open(page, "Compare");
  await button(page, "Compare with an earlier version").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("textbox").fill("\nenum Status { Open = }");
  await button(page, "Compare").click();
  await expect(page.getByText("The earlier version cannot be compared. Line 2")).toBeVisible();

  await button(page, "Earlier version…").click();
  const pick = (name: string, buffer: Buffer) =>
    dialog.locator("[type=file]").setInputFiles({ name, buffer, mimeType: "text/plain" });
  await pick("logo.png", Buffer.from([0x89, 0x50, 0, 0, 0, 0x0d, 1, 2, 3]));
  await expect(dialog.getByRole("alert")).toContainText("Could not open logo.png");
  await pick("v1.ts", Buffer.from(`\ufeff${OLD.replace("Paid", 'Paid,\r\n"<b>"')}`, "utf16le"));
  await expect(page.getByText("Compared with v1.ts")).toBeVisible();
  await expect(findings(page)).toContainText('Status["<b>"] was removed.');
  expect(await editorText(page, "Definition")).toBe(OLD);
});

test("the Stored values example brings its earlier version, and takes it away", async ({
  page,
}) => {
  await page.goto("./");
  await button(page, "Examples").click();
  // The arrow keys go across the groups.
  await page.keyboard.press("End");
  await expect(page.getByRole("menuitem").last()).toBeFocused();
  const group = page.getByRole("group", { name: "In an application" });
  await group.getByRole("menuitem", { name: "Stored values" }).click();
  await expect(findings(page)).toContainText("Handling.Fragile was bit 0 and is now bit 1.");
  await page.reload();
  await button(page, "Pin the stored values").click();
  await expect(verdict(page)).not.toContainText("broken");
  await open(page, "Try it");
  await button(page, "Run").click();
  await expect(page.getByRole("region", { name: "Console" })).toContainText("Shipped and Fragile");

  await button(page, "Examples").click();
  await page.getByRole("menuitem", { name: "Planets" }).click();
  await open(page, "Compare");
  await expect(button(page, "Compare with an earlier version")).toBeVisible();
});

test("Schema follows the definition in both formats, through errors", async ({ page }) => {
  await start(page, OLD);
  await open(page, "Schema");
  await expect(editor(page, "Generated JSON Schema")).toBeAttached();
  expect((await document(page, "Generated JSON Schema")).$defs.Status.enum).toEqual([0, 1]);

  await button(page, "OpenAPI").click();
  await pasteInto(page, "Definition", INSERTED);
  await expect(output(page)).toContainText("Held");
  const { components } = await document(page, "Generated OpenAPI");
  expect(components.schemas.Status.enum).toEqual([0, 1, 2]);
  const download = page.waitForEvent("download");
  await button(page, "Download").click();
  expect((await download).suggestedFilename()).toBe("status.openapi.json");

  await pasteInto(page, "Definition", "enum Status { Open = }");
  await expect(output(page)).toContainText("Stale");
  await pasteInto(page, "Definition", OLD);
  await open(page, "TypeScript");
  await expect(output(page)).toContainText(/class\sStatus/);
});

test("a target is generated only while it is shown", async ({ page }) => {
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    window.targets = [];
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message?.params?.target) window.targets.push(message.params.target);
      postMessage.call(this, message, ...rest);
    };
  });
  await start(page, OLD);
  await open(page, "Schema");
  await expect(output(page)).toContainText("$defs");
  await open(page, "TypeScript");
  await pasteInto(page, "Definition", INSERTED);
  await expect(output(page)).toContainText("Held");
  expect(await page.evaluate(() => window.targets)).toEqual(["json-schema"]);
});

test("a target's own problems stand under its output", async ({ page }) => {
  // Plain style ignores the tag, but the schema cannot be made without the field.
  await page.goto("./#/?example=validation&target=json-schema");
  await expect(output(page)).toContainText("$defs");
  await pasteInto(page, "Definition", `/** @style plain @json code */\n${OLD}`);
  await expect(page.getByRole("region", { name: "Problems in JSON Schema" })).toContainText("code");
});

test("Options writes the tags for JSON, schemas and databases", async ({ page }) => {
  await start(page, OLD);
  await open(page, "Schema");
  await button(page, "Options").click();
  await page.getByRole("textbox", { name: "@json" }).fill("name");
  await page.keyboard.press("Enter");
  await expect(output(page)).toContainText('"Paid"');
  const tick = (tag: string, name: string) =>
    page.getByRole("group", { name: tag }).getByRole("checkbox", { name, exact: true }).check();
  await tick("@include", "drizzle");
  await tick("@schema", "enum");
  await tick("@schema", "oneOf");
  await expect(output(page)).toContainText('"oneOf"');
  await page.getByRole("checkbox", { name: "@open" }).check();
  await expect(output(page)).toContainText('"anyOf"');
  await page.keyboard.press("Escape");
  const tags = (await editorText(page, "Definition")).match(/@.*/g);
  expect(tags).toEqual(["@json name", "@include drizzle", "@schema oneOf", "@open"]);
});
