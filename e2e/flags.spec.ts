import type { Page } from "@playwright/test";
import { encodeLink } from "../src/app/share/link-codec.ts";
import { audit } from "./audit.ts";
import { editorText, expect, pasteInto, test } from "./fixtures.ts";

// Axe would otherwise measure colours in the middle of a change of theme.
test.use({ reducedMotion: "reduce" });

const SMALL = `export enum P {
  Read = 1 << 0,
  Write = 1 << 1,
  Run = 1 << 9,
  Edit = Read | Write,
}`;

const bit = (page: Page, name: string) => page.getByRole("checkbox", { name, exact: true });
const field = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const open = (page: Page, definition = SMALL) =>
  page.goto(`./#/flags?code=${encodeLink({ definition, value: "0", expression: "" }, 1)}`);

test("bits and combinations toggle by pointer and by keyboard", async ({ page }) => {
  await open(page);
  await bit(page, "Write, bit 1").click();
  await expect(field(page, "Decimal")).toHaveValue("2");
  await expect(bit(page, "Edit")).toHaveAttribute("aria-checked", "mixed");

  await page.keyboard.press("ArrowDown");
  await expect(bit(page, "Run, bit 9")).toBeFocused();
  for (const key of ["Space", "ArrowUp", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await expect(field(page, "Names")).toHaveValue("Read | Write | Run");
  await expect(field(page, "Binary")).toHaveValue("0b00000010_00000011");

  await bit(page, "Edit").click();
  await expect(field(page, "Hex")).toHaveValue("0x200");
  await button(page, "Invert").click();
  await expect(field(page, "JSON")).toHaveValue("3");
  await button(page, "Copy Id").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe("Aw");
});

test("a pasted number is decoded, with its unknown bits", async ({ page }) => {
  await open(page);
  await field(page, "Decimal").fill("-2,147,483,647");
  await expect(bit(page, "Read, bit 0")).toBeChecked();
  await expect(bit(page, "Unknown bit 31")).toBeChecked();
  await expect(page.getByText("Read as a signed 32-bit integer.")).toBeVisible();
  await expect(page.getByText("1 unknown bit: 31.")).toBeVisible();
  await expect(page.getByText("Over 31 bits.")).toBeVisible();
  await expect(page.getByText("32 bits end.")).toBeVisible();

  await field(page, "Hex").fill("0x20_0000_0000_0002UL");
  await expect(field(page, "Decimal")).toHaveValue("9007199254740994");
  await button(page, "Clear unknown").click();
  await expect(field(page, "Hex")).toHaveValue("0x2");

  await field(page, "Names").fill("Read | Wirte");
  await expect(field(page, "Names")).toHaveAccessibleDescription(/Did you mean Write\?/);
  await expect(field(page, "Decimal")).toHaveValue("2");
  await field(page, "Decimal").clear();
  await field(page, "Decimal").pressSequentially("0x201");
  await expect(field(page, "Names")).toHaveValue("Read | Run");
  await expect(field(page, "Decimal")).toHaveValue("0x201");
  await page.keyboard.press("Tab");
  await expect(field(page, "Decimal")).toHaveValue("513");
});

test("ids are read and written in the chosen format", async ({ page }) => {
  await open(page);
  const format = page.getByLabel("Id format");
  await field(page, "Id").fill("AAE");
  await expect(field(page, "Decimal")).toHaveValue("256");
  await format.selectOption("ief-0.6");
  await expect(field(page, "Id")).toHaveValue("AQg");
  await button(page, "Read AAE in this format instead").click();
  await expect(field(page, "Decimal")).toHaveValue("1");

  await field(page, "Id").fill("Y2RAAAEA");
  await expect(field(page, "Id")).toHaveAttribute("aria-invalid", "true");
  await format.selectOption("ief-0.3");
  await expect(page.getByText("1 unknown bit: 100.")).toBeVisible();
});

test("an expression is drawn step by step, and a typo gets a caret", async ({ page }) => {
  await open(page);
  await field(page, "Expression").fill("(Read | Wirte) & ~Write");
  const pane = page.getByRole("region", { name: "Expression" });
  await expect(pane.locator("pre")).toContainText("^^^^^");
  await expect(field(page, "Expression")).toHaveAccessibleDescription(/Column 9: P has no flag/);
  await button(page, "Change to Write").click();

  await expect(pane.getByRole("rowheader")).toHaveCount(6);
  await expect(pane.getByRole("img").nth(4)).toHaveAccessibleName("Bits 0 and 9");
  await expect(pane).toContainText("P.Read.with(P.Write).without(P.Write)");
  await button(page, "Use as value").click();
  await expect(field(page, "Names")).toHaveValue("Read");

  await field(page, "Expression").fill("value.has(Edit)");
  await expect(pane.getByRole("row").last()).toContainText("false");
  await bit(page, "Write, bit 1").click();
  await expect(pane.getByRole("row").last()).toContainText("true");
});

test("a link restores everything, and none of its statements run", async ({ page }) => {
  const definition = `for (;;) {}\nenum First { A = 1 << 0, B = 1 << 1 }\n${SMALL}`;
  await page.goto("./#/flags");
  await pasteInto(page, "Definition", definition);
  await page.getByLabel("Flag set").selectOption("P");
  await expect(bit(page, "Run, bit 9")).toBeVisible();
  await field(page, "Decimal").fill("512");
  await field(page, "Expression").fill("value | Edit");
  await page.getByLabel("Id format").selectOption("ief-0.6");
  await page.getByRole("searchbox").fill("run");
  await button(page, "Share").click();
  await expect(page.getByText("Link copied")).toBeVisible();
  const url = await page.evaluate(() => navigator.clipboard.readText());
  await page.goto("about:blank");

  await page.goto(url);
  await expect(page.getByText("Viewing a shared link.")).toBeVisible();
  await expect(bit(page, "Run, bit 9")).toBeChecked();
  await expect(field(page, "Id")).toHaveValue("AQk");
  await expect(page.getByRole("searchbox")).toHaveValue("run");
  await expect(page.getByRole("table")).toContainText("Read | Write | Run");
  expect(await editorText(page, "Definition")).toBe(definition);
});

test("the grid follows the definition, and outlasts a broken one", async ({ page }) => {
  await open(page);
  await bit(page, "Run, bit 9").click();
  await pasteInto(page, "Definition", SMALL.replace("}", ""));
  await expect(page.getByText("These are the last good flags.")).toBeVisible();
  await bit(page, "Read, bit 0").click();
  await pasteInto(page, "Definition", SMALL.replace("1 << 9", "1 << 2"));
  await expect(bit(page, "Unknown bit 9")).toBeChecked();
  await expect(field(page, "Decimal")).toHaveValue("513");
  await pasteInto(page, "Definition", "enum Size { S, M }");
  await expect(page.getByText("No flags in this code")).toBeVisible();
});

test("two values of a preset are compared, and share a short link", async ({ page }) => {
  await page.goto("./#/flags?example=tcp-flags&value=18");
  await expect(page.getByRole("grid").getByRole("row")).toHaveCount(1);
  await button(page, "Compare").click();
  await field(page, "Hex B").fill("111");
  await expect(page.getByRole("group", { name: "Only in A" })).toContainText("SYN");
  await expect(page.getByRole("group", { name: "Only in B" })).toContainText("FINUnknown bit 8");
  await button(page, "Show 7 unused bytes").click();
  await expect(bit(page, "Unused bit 16")).toBeVisible();
  await audit(page, "a comparison");
  await button(page, "Share").click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/#\/flags\?example=tcp-flags&other=0x111$/);
});

test("plain numbers and C# are flags here", async ({ page }) => {
  await open(page, "enum Access { Read = 1, Write = 2, Exec = 4 }");
  await bit(page, "Exec, bit 2").click();
  await pasteInto(page, "Definition", "[Flags]\npublic enum Day : byte { Mon = 1, Wed = 0x4 }");
  await expect(field(page, "Names")).toHaveValue("Wed");
});

test("10,000 flags can be scrolled, searched and toggled", async ({ page }) => {
  const names = Array.from({ length: 10_000 }, (_, at) => `Flag${at}`);
  await open(page, `/** @flags */\nenum Big {\n${names.join(",\n")}\n}`);
  await bit(page, "Flag0, bit 0").click({ timeout: 90_000 });
  await page.keyboard.press("Control+End");
  await expect(bit(page, "Flag9992, bit 9992")).toBeFocused();
  await expect(bit(page, "Flag9999, bit 9999")).toBeInViewport();
  expect(await page.getByRole("checkbox").count()).toBeLessThan(300);

  await page.getByRole("searchbox").fill("flag5432");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Space");
  await expect(field(page, "Names")).toHaveValue("Flag0 | Flag5432");
  await button(page, "Set all").click();
  await expect(page.getByText("10,000 flags set")).toBeVisible();
});

test("the playground sets @flags, and leads to the visualizer and back", async ({ page }) => {
  await page.goto("./");
  await pasteInto(page, "Definition", "export enum Day { Mon, Tue }");
  await button(page, "Options").click();
  await expect(page.getByRole("dialog")).toContainText("Day");
  await expect(button(page, "Visualize")).toBeHidden();
  await page.getByRole("combobox", { name: "@flags" }).selectOption({ label: "flags" });
  await button(page, "Visualize").click();
  await bit(page, "Tue, bit 1").click();
  await expect(field(page, "Decimal")).toHaveValue("2");

  await button(page, "Open in playground").click();
  await expect(page.getByRole("region", { name: "Generated code" })).toContainText("class Day");
  await button(page, "Run").click();
  await expect(page.getByText("Mon | Tue 3 2")).toBeVisible();
});

test("a phone shows one pane at a time, and nothing spills sideways", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto("./#/flags?example=file-modes");
  await bit(page, "GroupWrite, bit 4").click();
  await expect(field(page, "Octal")).toHaveValue("0o775");
  await field(page, "Octal").fill("-rwsr-x---");
  await expect(bit(page, "SetUserId, bit 11")).toBeChecked();
  await page.getByRole("tab", { name: "Value" }).click();
  await expect(field(page, "Mode")).toHaveValue("rwsr-x---");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
