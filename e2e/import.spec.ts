import type { Page } from "@playwright/test";
import { editor, editorText, expect, pasteInto, test } from "./fixtures.ts";

const CSHARP = `using System;

[Flags]
public enum Access : ulong { None = 0, Read = 1, Audit = 1UL << 60 }
`;
const JAVA = `public enum Coin {
  PENNY(1), DIME(10);
  private final int cents;
  Coin(int cents) { this.cents = cents; }
  Money times(int count) { return Money.of(cents * count); }
}
`;

const bar = (page: Page) => page.getByRole("region", { name: "Import" });
const output = (page: Page) => page.getByRole("region", { name: "Generated code" });
const tab = (page: Page, name: string) => page.getByRole("tab", { name });
const press = (page: Page, name: string) => bar(page).getByRole("button", { name }).click();

test.beforeEach(async ({ page }) => {
  await page.goto("./");
  await expect(editor(page, "Definition")).toBeAttached();
});

test("pasted C# stays, with live output, and nothing of it is loaded before", async ({
  page,
  context,
}) => {
  const loaded: string[] = [];
  const READER = /reader-worker|[\w-]*?tree-sitter(-c_sharp|-java|-kotlin)?(?=.*\.wasm$)/;
  context.on("request", (request) =>
    loaded.push(...(READER.exec(request.url())?.slice(0, 1) ?? [])),
  );
  await page.reload();
  await pasteInto(page, "Definition", "export enum Tone { Low }");
  await expect(output(page)).toContainText(/class\sTone/);
  await expect(bar(page)).toBeHidden();
  expect(loaded).toEqual([]);

  await pasteInto(page, "Definition", CSHARP);
  await expect(bar(page)).toContainText("This looks like C#.");
  await expect(tab(page, "C#")).toHaveAttribute("aria-selected", "true");
  await expect(output(page)).toContainText(/(class|struct)\sAccess/);
  // The editor has kept the focus, and half a word is no reason to leave C#.
  await page.keyboard.type("// more");
  await expect(tab(page, "Problems")).toHaveText("Problems");
  await expect(page.locator(".squiggly-error")).toHaveCount(0);
  await tab(page, "TypeScript").click();
  await expect(output(page)).toContainText(/export\sclass\sAccess/);
  expect(loaded.sort()).toEqual(["reader-worker", "tree-sitter-c_sharp", "web-tree-sitter"]);

  await tab(page, "C#").click();
  await press(page, "Convert to TypeScript");
  await expect(output(page)).toContainText(/export\sclass\sAccess/);
  expect(await editorText(page, "Definition")).toContain("Audit: 1n << 60n,");
  await press(page, "Undo");
  await expect(bar(page)).toContainText("This looks like C#.");
  expect(await editorText(page, "Definition")).toBe(`${CSHARP}// more`);
});

test("C# files work together as tabs, and a link keeps the parts that were chosen", async ({
  page,
}) => {
  await page.goto("./#/?example=csharp-shop");
  const changed = page.getByRole("list", { name: "Changed files" });
  await expect(changed).toContainText(/class OrderStatus\b[^]*Awaiting payment/);
  await expect(tab(page, "Orders.cs")).toBeVisible();
  await tab(page, "Changes").click();
  await expect(page.getByRole("list", { name: "Changes" })).toHaveText(
    /OrderStatus becomes a class.*Label, CanCancel/,
  );
  await page.getByRole("switch", { name: "Lean" }).click();
  await expect(changed).toContainText("TryParse");

  await page.getByRole("checkbox", { name: "Dapper" }).check();
  await page.getByRole("button", { name: "Share" }).click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/example=csharp-shop&panel=changes&lean=off&include=dapper$/);
});

test("dropped Java says what it left behind, and the editor's undo brings it back", async ({
  page,
}) => {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "Coin.java"));
    return transfer;
  }, JAVA);
  await editor(page, "Definition").dispatchEvent("drop", { dataTransfer });
  await expect(bar(page)).toBeVisible();
  expect(await editorText(page, "Definition")).toBe(JAVA);
  await tab(page, "TypeScript").click();
  await expect(output(page)).toContainText(/Coin\.times is not translated.*line 5/);
  await press(page, "Convert to TypeScript");
  await expect(bar(page).getByRole("listitem")).toHaveText(/Line 5.*Coin\.times is not translated/);
  await expect(output(page)).toContainText(/class\sCoin/);

  await page.keyboard.press("ControlOrMeta+Z");
  await expect(bar(page)).toContainText("This looks like Java.");
  expect(await editorText(page, "Definition")).toBe(JAVA);
});

test("an opened file is known by its name", async ({ page }) => {
  for (const [name, text, language] of [
    ["Side.kt", "enum class Side(val sign: Int) { LEFT(-1), RIGHT(1) }", "Kotlin"],
    ["Side.java", "enum Side { Left, Right }", "Java"],
  ]) {
    const chooser = page.waitForEvent("filechooser");
    await page.getByRole("button", { name: "Open file" }).click();
    await (await chooser).setFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
    await press(page, "Convert to TypeScript");
    await expect(bar(page)).toContainText(`Converted Side from ${language}.`);
  }
  await press(page, "Dismiss");
  await expect(bar(page)).toBeHidden();
});

test("code that cannot be converted stays, with the reason", async ({ page }) => {
  const text = "public enum Key {\n  Enter = Native.Return,\n}\n";
  await pasteInto(page, "Definition", text);
  await press(page, "Convert to TypeScript");
  await expect(bar(page).getByRole("listitem")).toHaveText(/Line 2.*Native\.Return/);
  expect(await editorText(page, "Definition")).toBe(text);
});

test.describe(() => {
  test.use({ expectedErrors: /Failed to load resource/ });

  test("a grammar that does not arrive can be tried again", async ({ page, context }) => {
    await context.route("**/*.wasm", (route) => route.abort());
    await pasteInto(page, "Definition", JAVA);
    await press(page, "Convert to TypeScript");
    await expect(bar(page)).toContainText("The Java reader could not be loaded.");
    await context.unroute("**/*.wasm");
    await press(page, "Convert to TypeScript");
    await expect(bar(page)).toContainText("Converted Coin from Java.");
  });
});
