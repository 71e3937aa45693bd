import { colorOf, editor, editorText, expect, pasteInto, test } from "./fixtures.ts";

const SHOP = `export enum BoxSize {
  ExtraSmall,
  Large,
}

export enum Tone {
  Calm = "calm",
}
`;

test("the Kotlin and Java tabs load on demand, in colour, with a tab for each file", async ({
  page,
}) => {
  const output = page.getByRole("region", { name: "Generated code" });
  const fetched: string[] = [];
  page.context().on("request", (request) => fetched.push(request.url()));
  const onDemand = () => fetched.filter((url) => /\/(emitter|kotlin|java)-/.test(url));
  await page.goto("./");
  await expect(editor(page, "Definition")).toBeAttached();
  await pasteInto(page, "Definition", SHOP);
  await expect(output).toContainText("BoxSize");
  expect(onDemand()).toEqual([]);

  await page.getByRole("tab", { name: "Kotlin", exact: true }).click();
  await expect(output).toContainText("EXTRA_SMALL(0)");
  expect(onDemand()).not.toEqual([]);
  const colors = () =>
    Promise.all([/^val$/, /^BoxSize$/, /calm/].map((word) => colorOf(output, word)));
  await expect.poll(async () => new Set(await colors()).size).toBe(3);

  await page.getByRole("checkbox", { name: "Jackson" }).check();
  await page.getByRole("tab", { name: "Java", exact: true }).click();
  await page.getByRole("tab", { name: "Tone.java" }).click();
  await expect
    .poll(() => editorText(page, "Generated Java"))
    .toMatch(/public enum Tone[^]*@JsonValue/);
  const download = page.waitForEvent("download");
  await output.getByRole("button", { name: /Download/ }).click();
  expect((await download).suggestedFilename()).toBe("Tone.java");

  // The cursor's file comes to the front.
  await editor(page, "Definition").focus();
  await page.keyboard.press("ControlOrMeta+Home");
  await expect(page.getByRole("tab", { name: "BoxSize.java", selected: true })).toBeVisible();
});

test("pasted Kotlin stays, and its tab shows it refactored", async ({ page }) => {
  const source = `enum class Ticket { OPEN, HELD, VOID }
class Gate { fun admits(t: Ticket): Boolean = t != Ticket.HELD && t != Ticket.VOID }
`;
  await page.goto("./");
  await expect(editor(page, "Definition")).toBeAttached();
  await pasteInto(page, "Definition", source);
  await expect(page.getByRole("tab", { name: "Kotlin", selected: true })).toBeVisible();
  await expect
    .poll(() => editorText(page, "Generated Kotlin"))
    .toMatch(/OPEN\(admits = true\)[^]*class Gate .* = t\.admits/);
  expect(await editorText(page, "Definition")).toBe(source);
  await page.getByRole("tab", { name: "Changes" }).click();
  await expect(page.getByRole("list", { name: "Changes" })).toContainText(
    "Moved into the enum: admits",
  );
});
