import { colorOf, editor, editorText, expect, pasteInto, test } from "./fixtures.ts";

const SIZE = `export enum BoxSize {
  Small,
  Large,
}

export function fits(size: BoxSize, box: BoxSize): boolean {
  return size <= box;
}

export const isDue = (size: BoxSize, day: Date) => day.getDay() > size;
`;

test("the C# tab follows the definition and its options, in colour", async ({ page }) => {
  const output = page.getByRole("region", { name: "Generated code" });
  const csharp = () => editorText(page, "Generated C#");
  await page.goto("./");
  await expect(editor(page, "Definition")).toBeAttached();
  await pasteInto(page, "Definition", SIZE);
  await page.getByRole("tab", { name: "C#", exact: true }).click();
  await expect(output).toContainText(/sealed\spartial\sclass\sBoxSize/);
  await expect(page.getByRole("region", { name: "Problems in C#" })).toContainText(
    "BoxSize.isDue is only a comment in the C# output",
  );
  await expect.poll(csharp).toContain("public bool Fits(BoxSize box) => Value <= box.Value;");

  // A keyword, a type and punctuation.
  const colors = () =>
    Promise.all([/sealed/, /^BoxSize$/, /\{/].map((word) => colorOf(output, word)));
  await expect.poll(async () => new Set(await colors()).size).toBe(3);

  await page.getByRole("button", { name: "Options", exact: true }).click();
  await page.getByRole("textbox", { name: "@namespace" }).fill("Shop.Orders");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Options", exact: true }).click();
  await expect.poll(csharp).toContain("namespace Shop.Orders;");

  const download = page.waitForEvent("download");
  await output.getByRole("button", { name: /Download/ }).click();
  expect((await download).suggestedFilename()).toBe("box-size.g.cs");

  await pasteInto(page, "Definition", `/** @namespace 1st */\n${SIZE}`);
  await expect(output).toContainText("takes a C# namespace");
});
