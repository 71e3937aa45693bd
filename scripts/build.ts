/** Builds the site, the command and the types into dist. `--if-stale` skips a current build. */
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runTool } from "./run-tool.ts";

const STAMP = "dist/sources.sha256";
const PRODUCTS = ["dist/site/index.html", "dist/node/cli.js", "dist/types/node/index.d.ts"];
const NOT_SOURCE = /^(\..*|node_modules|dist|test-results|playwright-report|.*\.tgz)$/;

function sourceFiles(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !NOT_SOURCE.test(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return sourceFiles(path);
      return entry.isFile() ? [path] : [];
    });
}

function hashSources(): string {
  const hash = createHash("sha256").update(`${process.env.SITE_URL ?? ""}\0`);
  for (const path of sourceFiles(".").sort()) hash.update(`${path}\0`).update(readFileSync(path));
  return hash.digest("hex");
}

const sources = hashSources();
const isCurrent = [STAMP, ...PRODUCTS].every(existsSync) && readFileSync(STAMP, "utf8") === sources;

if (!(isCurrent && process.argv.includes("--if-stale"))) {
  console.error("Building Enumsmith...");
  rmSync("dist", { recursive: true, force: true });
  // A test runner that calls this script has set NODE_ENV, which would select React's debug build.
  const env = { NODE_ENV: "production" };
  runTool("vite build --logLevel warn", env);
  runTool("vite build --logLevel warn --config vite.node.config.ts", env);
  runTool("tsc --project tsconfig.types.json");
  writeFileSync(STAMP, sources);
}
