import type { Page } from "@playwright/test";
import { editor, editorText, expect, pasteInto, test } from "./fixtures.ts";

const SIZES = `type Size = "s" | "m" | "l" | "<b>xl</b>";
export const isBig = (size: Size) => size === "l" || size === "<b>xl</b>";
export const fits = (size: Size) => size !== "l" && size !== "<b>xl</b>";
`;

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const tab = (page: Page, name: string) => page.getByRole("tab", { name, exact: true });
const panel = (page: Page) => page.getByRole("tabpanel", { name: "Decisions" });
const row = (page: Page, name: string) => panel(page).getByRole("row").filter({ hasText: name });
const summary = (page: Page) => panel(page).getByRole("status").first();

async function openShop(page: Page): Promise<void> {
  await page.goto("/");
  await button(page, "Find the bug").click();
  await expect(summary(page)).toHaveText("6 places · 1 repeated set · 1 near miss");
}

test("the shop shows the copy that has drifted, and leads to its line", async ({ page }) => {
  await openShop(page);
  await expect(row(page, "The same set in 3 places")).toBeVisible();
  await expect(row(page, "needsPacking").getByRole("cell")).toHaveText([
    "",
    "",
    "",
    "named",
    "named",
    "missing",
    /order.status/,
  ]);

  await button(page, "Add a member").click();
  await expect(summary(page)).toContainText(
    "1 place would fail to compile and 5 would stay silent",
  );
  await expect(row(page, "LABELS")).toContainText("Compile error");
  await expect(row(page, "nextStep")).toContainText("Silent");

  await row(page, "footer").getByRole("button").focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(editor(page, "Definition")).toBeFocused();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.insertText(" || order.status === Status.Refunded");
  await expect(row(page, "The same set in 4 places")).toBeVisible();
  await tab(page, "Try it").click();
  await button(page, "Run").click();
  await expect(page.getByText(/To ship: #1002 \(Paid\)$/)).toBeVisible();
});

test("gathering asks for a name, shows the diff, and is one step to undo", async ({ page }) => {
  await openShop(page);
  await button(page, "Gather…").click();
  const dialog = page.getByRole("dialog");
  const name = dialog.getByRole("textbox", { name: "Name" });
  await expect(dialog.getByRole("status")).toHaveText("3 places will call it.");
  await name.fill("not a name");
  await expect(dialog.getByRole("alert")).toContainText("not a name");
  await expect(button(page, "Apply")).toBeDisabled();
  await name.fill("isCalledOff");
  await expect(dialog.getByRole("list", { name: "Changed files" })).toContainText(
    "!isCalledOff(status)",
  );
  await name.press("Enter");
  await expect(button(page, "Gather…")).toHaveCount(0);
  await expect(row(page, "isCalledOff").getByRole("cell", { name: "yes" })).toHaveCount(3);
  await expect(row(page, "One member short: no Refunded")).toBeVisible();
  expect(await editorText(page, "Definition")).toContain("function isCalledOff");
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(row(page, "The same set in 3 places")).toBeVisible();
});

test("a union of strings is enough", async ({ page }) => {
  await page.goto("/");
  await pasteInto(page, "Definition", "const nothing = 1;");
  await tab(page, "Decisions").click();
  await expect(panel(page)).toContainText("No decisions in this code");
  await pasteInto(page, "Definition", SIZES);
  await expect(panel(page).getByRole("columnheader")).toHaveText([
    "Place",
    "s",
    "m",
    "l",
    "<b>xl</b>",
    "Code",
  ]);
  await button(page, "Gather…").click();
  await button(page, "Apply").click();
  await expect(button(page, "Gather…")).toHaveCount(0);
  await button(page, "Undo").click();
  await expect(button(page, "Gather…")).toBeVisible();
  expect(await editorText(page, "Definition")).toBe(SIZES);
});

test("the header has room for the way to the shop", async ({ page }) => {
  await page.goto("/");
  for (const width of [320, 761, 861, 1061, 1100, 1240, 1340]) {
    await page.setViewportSize({ width, height: 800 });
    await expect(button(page, "Find the bug")).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole("banner").getByRole("button").last()).toBeInViewport({ ratio: 1 });
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true });

  test("the whole matrix fits, and can be gathered", async ({ page }) => {
    await openShop(page);
    await expect(row(page, "needsPacking").getByRole("cell", { name: "missing" })).toBeInViewport({
      ratio: 1,
    });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    await row(page, "needsPacking").tap();
    await expect(editor(page, "Definition")).toContainText("needsPacking");
    await tab(page, "Decisions").tap();
    await button(page, "Gather…").tap();
    await button(page, "Apply").tap();
    await expect(page.getByText(/^Gathered 3 places/)).toBeVisible();
    await expect(button(page, "Gather…")).toHaveCount(0);
  });
});

test("a chain in Kotlin is shown and gathered", async ({ page }) => {
  await page.goto("/");
  await pasteInto(
    page,
    "Definition",
    `enum class Ticket { OPEN, HELD, VOID }
class Gate { fun admits(t: Ticket): Boolean = t != Ticket.HELD && t != Ticket.VOID }
`,
  );
  await tab(page, "Decisions").click();
  await expect(row(page, "admits")).toContainText("t != Ticket.HELD");
  await button(page, "Gather…").click();
  await expect(page.getByRole("dialog").getByLabel("Name")).toHaveValue("isHeldOrVoid");
  await page.keyboard.type("isStopped");
  await button(page, "Apply").click();
  await expect(row(page, "isStopped")).toContainText("when (this)");
  expect(await editorText(page, "Definition")).toContain("= !t.isStopped }");
});
