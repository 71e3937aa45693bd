/** Serves the site to the browser tests, with the command's server. See playwright.config.ts. */
import { join, resolve } from "node:path";
import { serveSite } from "../src/cli/serve/server.ts";

const { E2E_SITE, E2E_DIR, E2E_PORT } = process.env;

async function buildSite(): Promise<string> {
  const outDir = resolve(join(E2E_DIR || "dist", "site"));
  const { build } = await import("vite");
  await build({ logLevel: "warn", build: { outDir, emptyOutDir: true } });
  return outDir;
}

await serveSite(E2E_SITE || (await buildSite()), Number(E2E_PORT));
