import type { Page } from "@playwright/test";
import { exerciseHash } from "../src/app/exercise/exercise-link.ts";
import { ANSWER, DEFINITION, PROJECT, PROJECT_ANSWER } from "../src/app/exercise/testing/sizes.ts";
import { audit } from "./audit.ts";
import { editorText, expect, pasteInto, test } from "./fixtures.ts";

// A colour that is still changing would fail the audit.
test.use({ reducedMotion: "reduce" });

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const clipboard = (page: Page) => page.evaluate(() => navigator.clipboard.readText());
const result = (page: Page) => page.getByRole("status", { name: "Result" });

test("a teacher makes an exercise, and a learner solves it by hand", async ({ page }) => {
  await page.goto("");
  await pasteInto(page, "Definition", "const a = 1;");
  await press(page, "Make an exercise");
  await page.getByLabel("Title").fill("Sizes");
  await page.getByLabel("Instructions").fill("Make it a **class**.");
  await press(page, "Make the link");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("no enum");
  await press(page, "Close");

  await pasteInto(page, "Definition", DEFINITION);
  await press(page, "Make an exercise");
  await press(page, "Make the link");
  await press(page, "Copy link");
  await page.goto(await clipboard(page));
  await expect(page.getByRole("heading", { name: "Sizes" })).toBeVisible();
  await expect(page.locator("strong")).toHaveText("class");
  await press(page, "Check");
  await expect(page.getByText("It is still an enum.")).toBeVisible();

  await pasteInto(page, "Your code", ANSWER.replace('"large"', '"big"'));
  await press(page, "Check");
  await expect(page.getByRole("definition")).toHaveText(['"large"', '"big"']);
  await pasteInto(page, "Your code", ANSWER);
  await page.reload();
  await press(page, "Check");
  await expect(result(page)).toHaveText("Every goal is met.");

  await press(page, "Share");
  const attempt = await clipboard(page);
  await press(page, "Reset");
  await page.goto(attempt);
  await expect(page.getByText("Viewing a shared link")).toBeVisible();
  expect(await editorText(page, "Your code")).toBe(ANSWER);
});

test("an exercise of several files has its teacher's hints and solution", async ({ page }) => {
  await page.goto("");
  await pasteInto(page, "Definition", PROJECT);
  await press(page, "Make an exercise");
  await page.getByLabel("Title").fill("Sizes");
  await press(page, "Add a hint");
  await page.keyboard.type("Start in `size.ts`.");
  await press(page, "Add a solution");
  await page.getByLabel("Your solution").fill(PROJECT);
  await press(page, "Make the link");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("Your solution misses");
  await audit(page, "the form for an exercise", "dialog[open]");
  await page.getByLabel("Your solution").fill(PROJECT_ANSWER);
  await press(page, "Make the link");
  await press(page, "Copy link");

  await page.goto(await clipboard(page));
  await press(page, "Show hint 1 of 1");
  await expect(page.getByRole("region", { name: "Hints" })).toContainText("Start in size.ts.");
  await page.getByRole("tab", { name: "Solution" }).click();
  await press(page, "Show the solution");
  await press(page, "Copy solution");
  await page.getByRole("tab", { name: "Your code" }).click();
  await pasteInto(page, "Your code", await clipboard(page));
  await page.getByRole("tab", { name: "order.ts" }).click();
  expect(await editorText(page, "Your code")).toContain("size.price(2)");
  await press(page, "Check");
  await expect(result(page)).toHaveText("Every goal is met.");
});

test("an exercise's text stays text, and nothing runs or loads on opening", async ({ page }) => {
  const title = "<b>Sizes</b>";
  const instructions =
    '<img src="/a.png" onerror="alert(1)">\n\n![chart](/b.png) [go](javascript:alert(1))';
  let sandboxes = 0;
  page.on("frameattached", () => sandboxes++);
  const hash = exerciseHash({ title, instructions, definition: DEFINITION })!;
  await page.goto(hash);
  const text = page.getByRole("region", { name: "Instructions" });
  await expect(text.getByRole("heading", { level: 1 })).toHaveText(title);
  await expect(text).toContainText('<img src="/a.png"');
  await expect(text.locator("img, a, b")).toHaveCount(0);
  expect(await editorText(page, "Your code")).toBe(DEFINITION);
  expect(sandboxes).toBe(0);

  await page.goto(hash.slice(0, -30));
  await expect(page.getByText("This link is truncated")).toBeVisible();
});
