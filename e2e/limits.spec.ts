import type { Page } from "@playwright/test";
import { MAX_BIT, MAX_MEMBERS, MAX_SOURCE_BYTES } from "../src/generator/base/model/limits.ts";
import { expect, pasteInto, test } from "./fixtures.ts";

const members = Array.from({ length: MAX_MEMBERS + 1 }, (_, index) => `M${index},`).join("\n");
const nested = (depth: number, inner = "1") => "(".repeat(depth) + inner + ")".repeat(depth);
const SMALL = "export enum Small { A = 1 << 0, B = 1 << 1 }\n";

const TOO_MUCH = [
  [`${SMALL}${`// ${"x".repeat(1021)}\n`.repeat(MAX_SOURCE_BYTES / 1024)}`, /4 MB/],
  [`/** @flags */ enum Many {\n${members}}`, /20,?001 members. The limit is 20,000/],
  [`/** @flags */ enum Wide { /** @bit ${MAX_BIT + 1} */ A }`, /65,?535/],
  [`${SMALL}const a = ${nested(600)};`, /nested too deeply/],
  [`enum Deep { A = ${nested(20_000)} }`, /nested too deeply/],
] as const;

const region = (page: Page, name: string) => page.getByRole("region", { name, exact: true });

for (const [hash, pane, working] of [
  ["#/", "Generated code", /class\sSmall/],
  ["#/flags", "Bits", /2 flags/],
] as const) {
  test(`${hash} names each limit, and works on afterwards`, async ({ page }) => {
    await page.goto(hash);
    for (const [text, refusal] of TOO_MUCH) {
      await pasteInto(page, "Definition", SMALL);
      await expect(region(page, pane)).toContainText(working);
      await expect(page.getByText(refusal).filter({ visible: true })).toHaveCount(0);
      await pasteInto(page, "Definition", text);
      await expect(region(page, pane)).toContainText(refusal);
    }
  });
}

test("the visualizer's fields refuse what is too wide or too deep", async ({ page }) => {
  await page.goto("#/flags");
  for (const [name, text, refusal] of [
    ["Hex", `0x1${"0".repeat((MAX_BIT + 1) / 4)}`, /65,?535/],
    ["Expression", `1 << ${MAX_BIT + 1}`, /65,?535/],
    ["Expression", nested(5000, "value"), /can have 500 parts/],
  ] as const) {
    const field = page.getByRole("textbox", { name, exact: true });
    await field.fill(text);
    await expect(field).toHaveAccessibleDescription(refusal);
  }
});

test("a lesson's check names the size limit and deep nesting", async ({ page }) => {
  await page.goto("#/lessons/first-class");
  for (const [text, refusal] of [TOO_MUCH[0], TOO_MUCH[4]]) {
    await pasteInto(page, "Your code", text);
    await page.getByRole("button", { name: "Check", exact: true }).click();
    await expect(page.getByRole("tabpanel", { name: "Goals" })).toContainText(refusal);
  }
});
