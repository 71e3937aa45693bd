import type { Page } from "@playwright/test";
import { editorText, expect, pasteInto, test } from "./fixtures.ts";

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();

for (const [hash, name, work] of [
  ["#/", "Definition", "draft"],
  ["#/flags", "Definition", "draft"],
  ["#/lessons/first-class", "Your code", "attempt"],
] as const) {
  test(`two tabs at ${hash} both keep their work`, async ({ page, context }) => {
    await page.goto(hash);
    await pasteInto(page, name, "enum First { A }");
    const other = await context.newPage();
    await other.goto(hash);
    await expect(other.getByText(/enum\sFirst/).first()).toBeVisible();
    await pasteInto(other, name, "enum Second { B }");

    await expect(page.getByText(`Your ${work} was changed in another tab.`)).toBeVisible();
    await page.reload();
    expect(await editorText(page, name)).toBe("enum Second { B }");
    await press(page, "Open this tab's version");
    await expect.poll(() => editorText(page, name)).toBe("enum First { A }");
    expect(await editorText(other, name)).toBe("enum Second { B }");
  });
}

test("progress made in two tabs adds up", async ({ page, context }) => {
  const other = await context.newPage();
  await page.goto("#/lessons/first-class");
  await other.goto("#/lessons/flags");
  for (const tab of [page, other, page]) await tab.getByRole("button", { name: /hint/i }).click();
  const stored = await other.evaluate(() => localStorage.getItem("enumsmith:lessons:draft"));
  expect(JSON.parse(stored!).data).toEqual([
    { id: "flags", passed: false, hints: 1 },
    { id: "first-class", passed: false, hints: 2 },
  ]);
});
