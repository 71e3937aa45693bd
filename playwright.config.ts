/**
 * Browser tests run against a production build. Settings, all optional:
 *
 * - `E2E_URL`: test a server that is already running.
 * - `E2E_SITE`: serve this built folder. Without either, the site is built first.
 * - `E2E_PORT`: the port to serve on; a free one by default.
 * - `E2E_RESULTS`: where traces and screenshots of failures go.
 * - `CHROMIUM_PATH`: the browser to drive.
 */
import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/chromium.ts";
import { freePort } from "./scripts/free-port.ts";

// Workers load this file again, and learn the port from the environment.
const port = (process.env.E2E_PORT ??= String(await freePort()));
const { E2E_URL, E2E_SITE, E2E_RESULTS, CI } = process.env;
const baseURL = E2E_URL ?? `http://127.0.0.1:${port}/`;
const serve = "node --import tsx scripts/serve-site.ts";

export default defineConfig({
  testDir: "e2e",
  outputDir: E2E_RESULTS ?? "test-results",
  workers: 1,
  forbidOnly: Boolean(CI),
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    permissions: ["clipboard-read", "clipboard-write"],
    screenshot: "only-on-failure",
    trace: "on-first-retry",
    launchOptions: { executablePath: findChromium(), args: ["--disable-gpu"] },
  },
  webServer: E2E_URL
    ? undefined
    : { command: E2E_SITE ? serve : `npx vite build && ${serve}`, url: baseURL, timeout: 600_000 },
});
