/**
 * Browser tests run against a production build. Settings, all optional:
 *
 * - `E2E_DIR`: build the site into `site`, and put results into `results`, under this folder.
 *   Runs with different folders share nothing, so they can go on at once.
 * - `E2E_SITE`: serve this built folder, without building.
 * - `E2E_URL`: test a server that is already running.
 * - `E2E_PORT`: the port to serve on; a free one by default.
 * - `E2E_RESULTS`: where screenshots of failures go.
 * - `CHROMIUM_PATH`: the browser to drive.
 */
import { defineConfig } from "@playwright/test";
import { join } from "node:path";
import { findChromium } from "./scripts/chromium.ts";
import { freePort } from "./scripts/free-port.ts";

// Workers load this file again, and learn the port from the environment.
const port = (process.env.E2E_PORT ??= String(await freePort()));
const { E2E_URL, E2E_DIR, E2E_RESULTS, CI } = process.env;
const baseURL = E2E_URL ?? `http://127.0.0.1:${port}/`;

export default defineConfig({
  testDir: "e2e",
  outputDir: E2E_RESULTS ?? (E2E_DIR ? join(E2E_DIR, "results") : "test-results"),
  // A test waits for the page much of the time, so two keep two cores busy.
  workers: 2,
  forbidOnly: Boolean(CI),
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    permissions: ["clipboard-read", "clipboard-write"],
    // A service worker would answer requests that tests intercept. delivery.spec.ts allows it.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    trace: "on-first-retry",
    launchOptions: { executablePath: findChromium(), args: ["--disable-gpu"] },
  },
  webServer: E2E_URL
    ? undefined
    : { command: "node --import tsx scripts/serve-site.ts", url: baseURL, timeout: 600_000 },
});
