/** Runs every benchmark, each in a process of its own. Arguments pick benchmarks by name. */
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { printHeader } from "../bench/report.ts";

const filters = process.argv.slice(2);
const names = readdirSync("bench")
  .filter((name) => name.endsWith(".bench.ts"))
  .filter((name) => filters.length === 0 || filters.some((filter) => name.includes(filter)))
  .sort();

if (names.length === 0) {
  console.error("No benchmark in bench/ matches.");
  process.exitCode = 1;
}
for (const name of names) {
  console.log(`\nbench/${name}`);
  printHeader();
  const args = ["--expose-gc", "--import", "tsx", `bench/${name}`];
  if (spawnSync(process.execPath, args, { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
