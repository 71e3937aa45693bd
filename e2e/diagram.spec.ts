import { readFileSync } from "node:fs";
import { audit } from "./audit.ts";
import { expect, pasteInto, test } from "./fixtures.ts";

test.use({ reducedMotion: "reduce" });

const DOOR = `export enum Door { Shut, Open, "<b>&", Lost }
export const ON = {
  [Door.Shut]: { push: Door.Open },
  [Door.Open]: { pull: Door.Shut, kick: Door["<b>&"] },
  [Door.Lost]: { find: Door.Shut },
};`;

test("a table of members is drawn on demand, and leaves as SVG and Mermaid", async ({ page }) => {
  const fetched: string[] = [];
  page.context().on("request", (request) => void fetched.push(request.url()));
  await page.goto("./");
  await pasteInto(page, "Definition", DOOR);
  await expect(page.getByRole("region", { name: "Generated code" })).toContainText("Door");
  expect(fetched.filter((url) => /diagram/i.test(url))).toEqual([]);

  await page.getByRole("tab", { name: "Diagram" }).click();
  await expect(page.getByRole("img", { name: "Door: ON" })).toHaveAccessibleName(
    "Door: ON. Starts at Shut. Unreachable: Lost. Dead ends: <b>&.",
  );
  await page.getByText("As text").press("Enter");
  await expect(page.getByText("Shut leads to Open on push.")).toBeVisible();
  await audit(page, "a diagram");

  await page.getByRole("button", { name: "Copy Mermaid" }).click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toContain("s0 --> s1 : push");
  const saved = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save SVG" }).click();
  const svg = readFileSync(await (await saved).path(), "utf8");
  expect(svg).toMatch(/^<svg xmlns=.*>&lt;b&gt;&amp;<\/text>/);
});
