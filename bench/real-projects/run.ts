/** The commands against each given project's own type check. No source file is changed. */
import { existsSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { buildCommand, enumsmith, reportDecisions, reportMigration, type Run } from "../process.ts";
import { printHeader } from "../report.ts";
import { ownCheck } from "./own-check.ts";

interface Entry {
  readonly result: "class" | "plain" | "unchanged";
  /** The class that stands beside the values, if one does. */
  readonly infoClass?: string;
}

function configPathOf(given: string): string {
  // npm runs scripts in this package's folder, and says where it was called.
  const path = resolve(process.env.INIT_CWD ?? "", given);
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const config = isFolder ? join(path, "tsconfig.json") : path;
  if (!existsSync(config)) throw new Error(`There is no ${config}.`);
  return config;
}

function countsOf({ stdout }: Run): string {
  const { enums } = JSON.parse(stdout) as { enums: Entry[] };
  const kinds = enums.map(({ result, infoClass }) => (infoClass ? "beside" : result));
  const count = (kind: string): number => kinds.filter((each) => each === kind).length;
  return (
    `${enums.length} enums: ${count("class")} to classes, ${count("beside")} with a class beside, ` +
    `${count("plain")} plain, ${count("unchanged")} unchanged`
  );
}

function cost({ milliseconds, peakMemory }: Run): string {
  return `${(milliseconds / 1000).toFixed(1)} s, ${Math.round(peakMemory / 1024)} MiB`;
}

function trial(given: string): void {
  const config = configPathOf(given);
  const check = ownCheck(config);
  console.log(`  ${check.command}: ${cost(check)}, ${check.errors} errors`);
  const migration = enumsmith(dirname(config), "migrate", "-p", config);
  console.log(`  migrate --json: ${cost(migration)}`);
  console.log(`  ${countsOf(migration)}`);
  const checks = [check, ownCheck(config)];
  printHeader();
  reportMigration(basename(dirname(config)), migration, checks);
  reportDecisions(basename(dirname(config)), dirname(config), checks, "-p", config);
}

const projects = process.argv.slice(2);
if (projects.length === 0) {
  console.error("Usage: npm run bench:projects -- FOLDER_OR_TSCONFIG...");
  process.exit(2);
}
buildCommand();
for (const project of projects) {
  console.log(project);
  try {
    trial(project);
  } catch (error) {
    console.error(`  ${(error as Error).message.trim()}`);
    process.exitCode = 1;
  }
}
