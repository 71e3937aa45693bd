/** Fetches real packages into a temporary folder, migrates them, and checks the result. */
import { execFileSync, execSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildCommand, migrateBesideTsc, tsc } from "../process.ts";
import { enumsWithoutObstacles } from "./obstacles.ts";
import { COMMON_OPTIONS, PROJECTS, type RealProject } from "./projects.ts";

interface Entry {
  readonly name: string;
  readonly file: string;
  readonly result: string;
  readonly reasons: readonly string[];
}

/** Each error as its file and code, since lines move. */
function errorsIn(output: string): string[] {
  return [...output.matchAll(/^(\S.*)\(\d+,\d+\): error (TS\d+)/gm)].map(
    ([, file, code]) => `${file} ${code}`,
  );
}

function drive(folder: string, driver: string | undefined): string | undefined {
  if (!driver) return undefined;
  const env = { NODE_PATH: join(folder, "compiled") };
  const path = fileURLToPath(new URL(driver, import.meta.url));
  return execFileSync(process.execPath, [path], { env, encoding: "utf8" });
}

function trial({ spec, options, driver }: RealProject, folder: string): boolean {
  const archive = execSync(`npm pack --silent ${spec}`, { cwd: folder, encoding: "utf8" }).trim();
  execFileSync("tar", ["xzf", archive, "--strip-components=1"], { cwd: folder });
  const config = {
    compilerOptions: { ...COMMON_OPTIONS, ...options },
    include: ["src", "typings"],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));

  const clear = new Set(enumsWithoutObstacles(folder));
  if (driver) tsc(folder);
  const expected = drive(folder, driver);
  const { check, migration } = migrateBesideTsc(spec, folder);
  const old = errorsIn(check.stdout);
  const added = errorsIn(tsc(folder).stdout).filter((error) => {
    const index = old.indexOf(error);
    return index < 0 || !old.splice(index, 1);
  });
  const isSame = drive(folder, driver) === expected;

  const { enums } = JSON.parse(migration.stdout) as { enums: Entry[] };
  const count = (result: string): number => enums.filter((each) => each.result === result).length;
  const ambient = enums.filter(({ reasons }) => reasons[0]?.includes("only declared here")).length;
  console.log(
    `  ${count("class")} classes, ${count("plain")} plain, ${count("unchanged")} unchanged (${ambient} ambient)`,
  );
  const missed = enums.filter(
    ({ file, name, result }) => clear.has(`${file} ${name}`) && result !== "class",
  );
  console.log(
    `  classes among those with no obstacle: ${clear.size - missed.length} of ${clear.size}`,
  );
  for (const { name, reasons } of missed) console.log(`    ${name}: ${reasons[0]}`);
  console.log(`  new type errors: ${added.join(", ") || "none"}`);
  if (expected)
    console.log(
      `  ${expected.split("\n").length - 1} lines of scripted use: ${isSame ? "the same" : "DIFFERENT"}`,
    );
  return added.length === 0 && isSame;
}

buildCommand();
const filters = process.argv.slice(2);
for (const project of PROJECTS) {
  if (filters.length > 0 && !filters.some((filter) => project.spec.includes(filter))) continue;
  const folder = mkdtempSync(join(tmpdir(), "enumsmith-real-"));
  try {
    if (!trial(project, folder)) process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
