import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { resolve } from "node:path";
import type { Times } from "./measure.ts";
import { compareAmounts, compareTimes } from "./report.ts";

const USAGE = `data:text/javascript,process.on("exit", () => {
  console.error("\\nusage " + JSON.stringify(process.resourceUsage()));
})`;

export interface Run {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
  readonly milliseconds: number;
  /** In kilobytes. */
  readonly peakMemory: number;
}

/** Runs a script in a process of its own. */
export function measured(folder: string, ...args: string[]): Run {
  const start = performance.now();
  const options = { cwd: folder, encoding: "utf8", maxBuffer: 1 << 28 } as const;
  const result = spawnSync(process.execPath, ["--import", USAGE, ...args], options);
  const milliseconds = performance.now() - start;
  const [stderr = "", usage] = result.stderr.split(/^usage (?=\{)/m);
  if (usage === undefined) throw new Error(`${args[0]} was cut short.\n${stderr}`);
  const { maxRSS } = JSON.parse(usage) as NodeJS.ResourceUsage;
  return { status: result.status, stdout: result.stdout, stderr, milliseconds, peakMemory: maxRSS };
}

export function buildCommand(): void {
  const options = { shell: true, stdio: ["ignore", 2, 2] } satisfies SpawnSyncOptions;
  const { status } = spawnSync("npm run --silent build -- --if-stale", options);
  if (status !== 0) throw new Error("The command could not be built.");
}

/** One of the built command's subcommands, with `--json`. */
export function enumsmith(folder: string, name: string, ...args: string[]): Run {
  const run = measured(folder, resolve("dist/node/cli.js"), name, "--json", ...args);
  if (run.status !== 0) throw new Error(`${name} failed.\n${run.stderr}`);
  return run;
}

function timesOf(runs: readonly Run[]): Times {
  return runs.map(({ milliseconds }) => milliseconds);
}

/**
 * Runs `decisions` and `gather`, and gives the time of each. `checks` are runs of the compiler,
 * whose differences show the noise.
 */
export function reportDecisions(
  name: string,
  folder: string,
  checks: readonly Run[],
  ...args: string[]
): Times[] {
  return Object.entries({ decisions: 1.25, gather: 2.5 }).map(([command, atMost]) => {
    const times = timesOf([enumsmith(folder, command, ...args)]);
    compareTimes(`${name}: \`${command}\``, times, timesOf(checks), atMost);
    return times;
  });
}

export function reportMigration(name: string, migration: Run, checks: readonly Run[]): void {
  compareTimes(`${name}: \`migrate\``, timesOf([migration]), timesOf(checks), 3);
  const least = Math.min(...checks.map(({ peakMemory }) => peakMemory));
  compareAmounts(`${name}: its peak memory`, migration.peakMemory / 1024, least / 1024, "MiB", 2);
}
