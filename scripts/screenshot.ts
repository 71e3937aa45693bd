/** Makes docs/images/playground.png from a built site: `npx tsx scripts/screenshot.ts [FOLDER]`. */
import { chromium } from "@playwright/test";
import { serveSite } from "../src/cli/serve/server.ts";
import { findChromium } from "./chromium.ts";
import { freePort } from "./free-port.ts";

const IMAGE = "docs/images/playground.png";

const port = await freePort();
await serveSite(process.argv[2] ?? "dist/site", port);
const browser = await chromium.launch({ executablePath: findChromium() });
try {
  const page = await browser.newPage({
    viewport: { width: 1440, height: 860 },
    deviceScaleFactor: 1.5,
    reducedMotion: "reduce",
  });
  await page.goto(`http://127.0.0.1:${port}/`);
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await page.getByRole("region", { name: "Console" }).getByText("Finished").waitFor();
  await page.locator('[data-path$="definition.ts"]').getByText("banEnds").last().click();
  await page.locator(".counterpart-line").first().waitFor();
  await page.getByRole("banner").click({ position: { x: 720, y: 4 } });
  await page.screenshot({ path: IMAGE });
  console.log(`Wrote ${IMAGE}`);
} finally {
  await browser.close();
}
// The server would keep the process alive.
process.exit();
