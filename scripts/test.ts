/** Runs the unit tests, then the browser tests against the production build. */
import { chromiumFromNpm } from "./chromium-from-npm.ts";
import { findChromium } from "./chromium.ts";
import { findFirefox, NO_FIREFOX } from "./firefox.ts";
import { runTool } from "./run-tool.ts";

const browserSettings = findChromium() ? {} : chromiumFromNpm();

runTool("npm run build -- --if-stale");
runTool("vitest run");
runTool("playwright test", { E2E_SITE: "dist/site", ...browserSettings });
if (!findFirefox()) console.warn(NO_FIREFOX);
