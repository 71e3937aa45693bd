import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { audit, missedByKeyboard } from "./audit.ts";
import { editor, editorText, expect, pasteInto, test } from "./fixtures.ts";

// A colour that is still changing would fail the audit.
test.use({ reducedMotion: "reduce" });

const LESSON = "#/lessons/what-an-enum-is";
const read = (name: string) => readFileSync(`lessons/01-what-an-enum-is/${name}.ts`, "utf8");
const [STARTER, SOLUTION] = [read("starter"), read("solution")];

const press = (page: Page, name: string | RegExp) =>
  page.getByRole("button", { name, exact: true }).click();
const result = (page: Page) => page.getByRole("status", { name: "Result" });
const code = (page: Page) => editorText(page, "Your code");
const toCourse = (page: Page) => page.getByRole("link", { name: "All lessons" }).click();
const importFile = (page: Page, text: string) =>
  page
    .locator("input[type=file]")
    .setInputFiles({ name: "work.json", mimeType: "application/json", buffer: Buffer.from(text) });

test("a learner runs the bug, fails, mends it, and stays done", async ({ page }) => {
  await page.goto("#/lessons");
  await page.getByRole("link", { name: "Start the course" }).click();
  await press(page, "Run");
  await expect(page.getByRole("log")).toContainText("not set");

  await press(page, "Check");
  await expect(result(page)).toHaveText(/^\d of \d goals met/);
  const failed = page
    .getByRole("listitem")
    .filter({ has: page.getByRole("img", { name: "Not met" }) });
  await expect(failed.first()).toContainText(/Expected.+Actual.+/);
  await page.getByRole("tab", { name: "Solution" }).click();
  await failed
    .first()
    .getByRole("button", { name: /^Line \d+/ })
    .click();
  await expect(editor(page, "Your code")).toBeFocused();

  await pasteInto(page, "Your code", SOLUTION);
  await expect(result(page)).toHaveText("The code has changed since this check.");
  await press(page, "Check");
  await expect(result(page)).toHaveText("Every goal is met.");
  await page.reload();
  expect(await code(page)).toBe(SOLUTION);
  await toCourse(page);
  await expect(page.getByText(/^1 of \d+ done/)).toBeVisible();
});

test("in a lesson of several files, errors and goals lead from tab to tab", async ({ page }) => {
  const tab = (name: string) => page.getByRole("tab", { name });
  await page.goto("#/lessons/compiler-leads");
  await press(page, "Run");
  await expect(page.getByRole("log")).toContainText("kim@example.org");
  const starter = await code(page);
  await pasteInto(page, "Your code", starter.replace('"sms",', '"sms", Push = "push",'));
  await expect(tab("settings.ts 1 error")).toBeVisible();
  await expect(tab("message.ts 1 error")).toBeVisible();

  await press(page, "Check");
  await page.getByRole("button", { name: /^delivery.ts:\d+/ }).click();
  await expect(tab("delivery.ts")).toHaveAttribute("aria-selected", "true");
  await expect(editor(page, "Your code")).toBeFocused();
  await audit(page, "a lesson of several files");
  await tab("delivery.ts").focus();
  expect(await missedByKeyboard(page)).toEqual([]);

  await tab("channel.ts").click();
  await editor(page, "Your code").focus();
  await page.keyboard.press("ControlOrMeta+Z");
  expect(await code(page)).toBe(starter);
});

test("an attempt that was begun from an earlier starter opens as it was left", async ({ page }) => {
  const attempt = `${readFileSync("lessons/04-forgotten-state/plain.ts", "utf8")}// mine`;
  const draft = JSON.stringify({ version: 1, data: { code: attempt } });
  await page.addInitScript(
    (draft) => localStorage.setItem("enumsmith:lessons/forgotten-state:draft", draft),
    draft,
  );
  await page.goto("#/lessons/forgotten-state");
  expect(await code(page)).toBe(attempt);
});

test("hints, the solution, the generator and reset leave the attempt safe", async ({ page }) => {
  const attempt = `${STARTER}// mine\n`;
  await page.goto(LESSON);
  await pasteInto(page, "Your code", attempt);
  await press(page, /^Show hint 1 of/);

  await page.getByRole("tab", { name: "Solution" }).click();
  await press(page, "Show the solution");
  await expect(page.locator("del").last()).toHaveText("// mine");
  await expect(page.locator("ins").first()).toBeVisible();
  await page.getByRole("tab", { name: "Generator's version" }).click();
  expect(await editorText(page, "Generator's version")).toMatch(
    /(class|const) Priority[^]*\/\/ mine/,
  );

  await press(page, "Reset");
  expect(await code(page)).toBe(STARTER);
  await press(page, "Undo reset");
  await page.reload();
  expect(await code(page)).toBe(attempt);
  await expect(page.getByRole("region", { name: "Hints" }).getByText(/^Hint \d/)).toHaveCount(1);
});

test("a shared attempt neither runs unasked nor touches the reader's work", async ({ page }) => {
  await page.goto(LESSON);
  await pasteInto(page, "Your code", SOLUTION);
  await press(page, "Share");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await pasteInto(page, "Your code", "// mine");

  let sandboxes = 0;
  page.on("frameattached", () => sandboxes++);
  await page.goto(link);
  await expect(page.getByText("Viewing a shared link")).toBeVisible();
  expect(await code(page)).toBe(SOLUTION);
  expect(sandboxes).toBe(0);
  await press(page, "Check");
  await expect(result(page)).toHaveText("Every goal is met.");
  expect(sandboxes).toBeGreaterThan(0);

  await press(page, "Back to my attempt");
  expect(await code(page)).toBe("// mine");
  await toCourse(page);
  await expect(page.getByText(/^0 of \d+ done/)).toBeVisible();
});

test("progress is exported, and imported without silent loss", async ({ page }) => {
  await page.goto(LESSON);
  await pasteInto(page, "Your code", "// exported");
  await toCourse(page);
  const download = page.waitForEvent("download");
  await press(page, "Export");
  const file = readFileSync(await (await download).path(), "utf8");

  await page.goto(LESSON);
  await pasteInto(page, "Your code", "// newer");
  await toCourse(page);
  await importFile(page, file.slice(0, 60));
  await expect(page.getByText(/Could not import work.json. It is not valid JSON/)).toBeVisible();

  for (const [choice, kept] of [
    ["Keep mine", "// newer"],
    ["Replace with the file's", "// exported"],
  ] as const) {
    await importFile(page, file);
    await press(page, choice);
    await page.goto(LESSON);
    expect(await code(page)).toBe(kept);
    await toCourse(page);
  }
});

test("without storage, work lasts as long as the tab and can be exported", async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Denied", "SecurityError");
      },
    }),
  );
  await page.goto(LESSON);
  await pasteInto(page, "Your code", "// unsaved");
  await expect(page.getByRole("alert").filter({ hasText: "Storage is disabled" })).toBeVisible();
  await toCourse(page);
  const download = page.waitForEvent("download");
  await press(page, "Export");
  expect(readFileSync(await (await download).path(), "utf8")).toContain("// unsaved");
});
