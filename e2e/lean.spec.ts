import type { Page } from "@playwright/test";
import { editor, editorText, expect, pasteInto, test } from "./fixtures.ts";

const SUIT = "export enum Suit { Hearts, Spades }\n";
const IMPORT = 'import { Suit } from "./generated";\n';

// A draft like this is in users' browsers. Never change it.
const DRAFT_1 = `{"version":1,"data":{"definition":"export enum Suit { Hearts }","tryIt":"","panel":"try","target":"typescript"}}`;

const lean = (page: Page) => page.getByRole("switch", { name: "Lean", exact: true });
const printed = (page: Page) => page.getByRole("log", { name: "Console output" });
const output = (page: Page) => expect.poll(() => editorText(page, "Generated code"));

async function openSuit(page: Page): Promise<void> {
  await page.goto("./");
  await pasteInto(page, "Definition", SUIT);
  await output(page).toContain("class Suit {");
}

test("the switch starts on, and the draft and links keep its choice", async ({ page }) => {
  await openSuit(page);
  await expect(lean(page)).toBeChecked();
  await lean(page).press("Space");
  await output(page).toContain("static parse(");
  await page.reload();
  await expect(lean(page)).not.toBeChecked();

  await page.getByRole("button", { name: "Share" }).click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await lean(page).click();
  await output(page).not.toContain("static parse(");
  await page.goto(link);
  await expect(lean(page)).not.toBeChecked();
  await output(page).toContain("static parse(");

  await page.getByRole("tab", { name: "Schema" }).click();
  await expect(lean(page)).toBeHidden();
});

test("an old draft has the whole API, and an example opened from it is lean", async ({ page }) => {
  await page.addInitScript(
    (draft) => localStorage.setItem("enumsmith:playground:draft", draft),
    DRAFT_1,
  );
  await page.goto("./");
  await output(page).toContain("static parse(");
  await page.getByRole("button", { name: "Examples" }).click();
  await page.getByRole("menuitem", { name: /^Planets/ }).click();
  await expect(lean(page)).toBeChecked();
  await output(page).toContain("class Planet {");
});

test("Try it offers every part, and one is written for as long as it is used", async ({ page }) => {
  await openSuit(page);
  await pasteInto(page, "Try it", IMPORT);
  await page.keyboard.type("Suit.");
  await expect(page.getByRole("option", { name: /^fromValue/ })).toBeVisible();
  await page.keyboard.type("parse(");
  await expect(page.locator(".parameter-hints-widget")).toContainText("text: string");
  await output(page).toContain("static parse(");
  await output(page).not.toContain("fromValue");

  await pasteInto(page, "Try it", `${IMPORT}Suit.parze("Hearts");`);
  await output(page).not.toContain("static parse(");
  await expect(page.locator('[data-path$="try.ts"] .squiggly-error')).toHaveCount(1);
});

test("Run waits for a part that is on its way", async ({ page }) => {
  await openSuit(page);
  await pasteInto(page, "Try it", `${IMPORT}console.log([Suit.fromValue(1)]);`);
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(printed(page)).toContainText("[Suit.Spades]");
  await output(page).toContain("static fromValue(");
});

test("an embed writes and runs what its Try it uses", async ({ page }) => {
  await page.goto("./#/embed?example=user-state");
  await output(page).toContain("class UserState {");
  await page.getByRole("tab", { name: "Try it" }).click();
  const code = 'import { UserState } from "./generated";\nconsole.log(UserState.names);';
  await pasteInto(page, "Try it", code);
  await editor(page, "Try it").press("ControlOrMeta+Enter");
  await expect(printed(page)).toContainText('"Active", "Banned", "Deleted"');
  await page.getByRole("tab", { name: "Generated" }).click();
  await output(page).toContain("static readonly names");
});
