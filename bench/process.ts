import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { report } from "./measure.ts";

const USAGE = `data:text/javascript,process.on("exit", () => {
  console.error("\\nusage " + JSON.stringify(process.resourceUsage()));
})`;

export interface Run {
  readonly stdout: string;
  readonly milliseconds: number;
  readonly peakMemory: number;
}

function measured(folder: string, ...args: string[]): Run {
  const start = performance.now();
  const options = { cwd: folder, encoding: "utf8", maxBuffer: 1 << 28 } as const;
  const { stdout, stderr } = spawnSync(process.execPath, ["--import", USAGE, ...args], options);
  const usage = JSON.parse(/^usage (.*)$/m.exec(stderr)![1]!) as NodeJS.ResourceUsage;
  return { stdout, milliseconds: performance.now() - start, peakMemory: usage.maxRSS };
}

export function tsc(folder: string, ...args: string[]): Run {
  return measured(folder, createRequire(import.meta.url).resolve("typescript/lib/tsc.js"), ...args);
}

export function buildCommand(): void {
  spawnSync("npm run --silent build -- --if-stale", { shell: true, stdio: "inherit" });
}

/** Type-checks a project, migrates it, and reports how the two compare. */
export function migrateBesideTsc(name: string, folder: string): { check: Run; migration: Run } {
  const check = tsc(folder, "--noEmit");
  const migration = measured(folder, resolve("dist/node/cli.js"), "migrate", "--write", "--json");
  report(`${name}: time against tsc --noEmit`, migration.milliseconds / check.milliseconds, {
    atMost: 4,
  });
  report(`${name}: peak memory against tsc --noEmit`, migration.peakMemory / check.peakMemory, {
    atMost: 2,
  });
  return { check, migration };
}
