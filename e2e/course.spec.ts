import type { Page } from "@playwright/test";
import { readdirSync, readFileSync } from "node:fs";
import { editor, expect, pasteInto, test } from "./fixtures.ts";

const folders = readdirSync("lessons").filter((name) => /^\d+-/.test(name));

const task = (page: Page) =>
  page.getByRole("region", { name: "Instructions" }).locator("ol").first();

test("on a phone, every lesson shows its task without scrolling", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  for (const folder of folders) {
    await page.goto(`#/lessons/${folder.replace(/^\d+-/, "")}`);
    await expect(page.getByText(`Lesson ${parseInt(folder)} of`)).toBeVisible();
    await expect.soft(task(page), folder).toBeInViewport({ ratio: 1, timeout: 1000 });
  }
});

// Unit tests prove the lessons in Node. This proves that the built worker and sandbox agree.
test("every lesson's solution meets all its goals in the browser", async ({ page }) => {
  test.setTimeout(folders.length * 20_000);
  expect(folders).not.toEqual([]);
  for (const folder of folders) {
    await test.step(folder, async () => {
      await page.goto(`#/lessons/${folder.replace(/^\d+-/, "")}`);
      const title = /title: "(.+)"/.exec(readFileSync(`lessons/${folder}/lesson.ts`, "utf8"))![1];
      await expect(page.getByRole("heading", { name: title }).first()).toBeVisible();
      await expect(task(page)).toBeInViewport({ ratio: 1 });
      await expect(editor(page, "Your code")).toBeVisible();
      await pasteInto(page, "Your code", readFileSync(`lessons/${folder}/solution.ts`, "utf8"));
      await page.getByRole("button", { name: "Check", exact: true }).click();
      await expect(page.getByRole("status", { name: "Result" })).toHaveText("Every goal is met.");
    });
  }
});
